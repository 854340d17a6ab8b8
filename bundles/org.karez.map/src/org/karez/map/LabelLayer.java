package org.karez.map;

import java.util.Objects;
import org.karez.model.MapLabel;
import org.karez.model.geometry.Point;

/** The model's map labels. One that meters an element has its value on a second line, and is shown at any zoom. */
public final class LabelLayer extends BuiltInLayer {
    @Override
    boolean isText() {
        return true;
    }

    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        MapFrame frame = content.frame();
        MapAppearance appearance = frame.look();
        boolean zoomedIn = appearance.reaches(MapStyle.LABEL_ZOOM, frame.zoom());
        boolean opaque = !appearance.isOn(MapStyle.TRANSPARENT_LABELS);
        for (MapLabel label : content.network().getMap().getLabels()) {
            if (label.getPosition() == null || (label.getMeter() == null && !zoomedIn)) {
                continue;
            }
            Point corner = cornerOf(label, frame);
            MapFont font = MapFont.of(label);
            graphics.place(
                    new MapText(Objects.toString(label.getText(), ""), corner, font, appearance.ink(), opaque, label));
            if (label.getMeter() != null) {
                Point below = new Point(corner.x(), corner.y() + graphics.metrics.height(font));
                graphics.place(
                        new MapText(content.reading(label.getMeter()), below, font, appearance.ink(), opaque, null));
            }
        }
    }

    /** A label's top left corner on the screen. It stays as far from its anchor as it is on the whole map. */
    private static Point cornerOf(MapLabel label, MapFrame frame) {
        Point corner = frame.view().toScreen(label.getPosition());
        Point anchor = label.getAnchor() == null ? null : label.getAnchor().getPosition();
        return anchor == null || frame.zoom() <= 100
                ? corner
                : frame.view().toScreen(anchor).towards(corner, 100 / frame.zoom());
    }
}

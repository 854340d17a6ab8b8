package org.karez.map;

import org.karez.model.geometry.Point;

/** The IDs and values beside nodes and links, where they cover no text of an earlier layer. */
public final class NotationLayer extends BuiltInLayer {
    @Override
    boolean isText() {
        return true;
    }

    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        MapAppearance appearance = content.frame().look();
        MapFont font = MapFont.ofNotation(appearance);
        MapText.Metrics metrics = graphics.metrics;
        // The decimal point counts as half a letter.
        double letterWidth = metrics.width("J0.25", font) / 4.5;
        Captions captions = new Captions(content.frame(), content.values(), letterWidth, metrics.height(font));
        for (MapText taken : graphics.texts) {
            captions.avoid(
                    taken.topLeft().x(),
                    taken.topLeft().y(),
                    metrics.width(taken.text(), taken.font()),
                    metrics.height(taken.font()));
        }
        boolean opaque = !appearance.isOn(MapStyle.TRANSPARENT_NOTATION);
        for (Captions.Caption caption : captions.choose()) {
            int colour = caption.ofLink() ? Raster.mix(appearance.link(), appearance.ink(), 70) : appearance.ink();
            graphics.place(
                    new MapText(caption.text(), new Point(caption.x(), caption.y()), font, colour, opaque, null));
        }
    }
}

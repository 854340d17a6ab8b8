package org.karez.ui.map;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.karez.map.Captions;
import org.karez.map.Contours;
import org.karez.map.Frame;
import org.karez.map.Look;
import org.karez.map.MapStyle;
import org.karez.map.Painter;
import org.karez.map.Picture;
import org.karez.map.Raster;
import org.karez.model.MapLabel;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Scripts;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Theme;

/** The network, its labels and its captions. The picture is made again only when the frame is another. */
final class NetworkLayer extends Overlay {
    private final MapState state;
    private final Bitmap bitmap;
    private Frame painted;
    private List<Object> paintedGround;

    NetworkLayer(MapState state, Control canvas) {
        this.state = state;
        bitmap = new Bitmap(canvas);
    }

    @Override
    void draw(Graphics graphics) {
        Frame frame = state.frame();
        Optional<Contours> contours = state.contouring.contours();
        Picture picture = frame.look().isOn(MapStyle.SHOW_BACKDROP) ? state.backdrop.picture() : null;
        List<Object> ground = Arrays.asList(contours, picture, state.backdrop.box(), bitmap.zoom());
        if (!frame.equals(painted) || !ground.equals(paintedGround)) {
            painted = frame;
            paintedGround = ground;
            bitmap.paint(frame.view().width(), frame.view().height(), raster -> {
                Painter painter = new Painter(raster, frame);
                raster.fill(frame.look().ground());
                state.backdrop
                        .box()
                        .filter(box -> picture != null)
                        .ifPresent(box -> picture.paint(
                                raster, frame.view(), box, frame.look().ground()));
                contours.ifPresent(painter::paintContours);
                painter.paintNetwork();
            });
        }

        graphics.drawImage(bitmap.image(), 0, 0);

        Look look = frame.look();
        Font font = Theme.font(
                null,
                Math.clamp(look.whole(MapStyle.NOTATION_SIZE) + 1, 4, 40),
                Preference.BOLD_TEXT.isOn() ? SWT.BOLD : SWT.NORMAL);
        Captions captions = new Captions(frame, state::valueOf, width("J0.25", font) / 4.5, lineHeight(font));
        graphics.setBackgroundColor(Theme.color(look.ground()));
        drawLabels(graphics, captions);
        graphics.setFont(font);
        for (Captions.Caption caption : captions.choose()) {
            graphics.setForegroundColor(
                    Theme.color(caption.ofLink() ? Raster.mix(look.link(), look.ink(), 70) : look.ink()));
            write(graphics, caption.text(), caption.x(), caption.y(), look.isOn(MapStyle.TRANSPARENT_NOTATION));
        }
    }

    private void drawLabels(Graphics graphics, Captions captions) {
        state.labelBounds.clear();
        Look look = painted.look();
        Box inSight = new Box(-300, -50, painted.view().width(), painted.view().height());
        for (MapLabel label : state.document.network().getMap().getLabels()) {
            Point corner = captions.shows(label) ? Captions.cornerOf(label, painted.view(), painted.zoom()) : null;
            if (corner == null || !inSight.contains(corner.x(), corner.y()) || state.labelBounds.size() > 1000) {
                continue;
            }
            String text = Objects.toString(label.getText(), "");
            Font font = fontOf(label);
            Rectangle bounds = new Rectangle(
                    pixel(corner.x()), pixel(corner.y()), Math.max(width(text, font), 8), lineHeight(font));
            boolean selected = state.document.selection().contains(label);
            graphics.setFont(font);
            graphics.setForegroundColor(Theme.color(selected ? look.selected() : look.ink()));
            write(graphics, text, bounds.x, bounds.y, look.isOn(MapStyle.TRANSPARENT_LABELS));
            if (label.getMeter() != null) {
                write(
                        graphics,
                        state.valueOf(label.getMeter()),
                        bounds.x,
                        bounds.y + bounds.height,
                        look.isOn(MapStyle.TRANSPARENT_LABELS));
            }
            if (selected) {
                graphics.drawRectangle(bounds.x - 3, bounds.y - 1, bounds.width + 5, bounds.height + 1);
            }
            state.labelBounds.put(label, bounds);
            captions.avoid(bounds.x, bounds.y, bounds.width, bounds.height);
        }
    }

    private static Font fontOf(MapLabel label) {
        int style =
                (label.isBold() || Preference.BOLD_TEXT.isOn() ? SWT.BOLD : 0) | (label.isItalic() ? SWT.ITALIC : 0);
        return Theme.font(
                label.getFontName(), label.getFontSize() > 0 ? Math.min(label.getFontSize(), 200) : 10, style);
    }

    private static void write(Graphics graphics, String text, int x, int y, boolean transparent) {
        if (transparent) {
            graphics.drawString(Scripts.directed(text), x, y);
        } else {
            graphics.fillString(text, x, y);
        }
    }
}

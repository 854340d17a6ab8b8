package org.karez.reports.draw;

import org.karez.map.MapFont;
import org.karez.map.MapText;

/** Measures and writes the texts of a map's layers with a pen. */
record MapTextPainter(Pen pen) implements MapText.Metrics {
    /** A report's map is smaller than a window's, so its text is too: at full size a font's point would be 4/3. */
    private static final double POINTS_PER_FONT_POINT = 1.12;

    private static TextFormat of(MapFont font, int colour) {
        TextFormat plain = TextFormat.of(POINTS_PER_FONT_POINT * font.size(), colour);
        return font.bold() ? plain.inBold() : plain;
    }

    @Override
    public double width(String text, MapFont font) {
        return pen.width(text, of(font, 0));
    }

    @Override
    public double height(MapFont font) {
        return of(font, 0).leading();
    }

    void write(MapText text, Area map, int background) {
        double x = map.x() + text.topLeft().x();
        double y = map.y() + text.topLeft().y();
        // A label that the frame would cut is left out, or moved in from the right if it begins inside.
        if (text.label() != null && (x < map.x() || y < map.y() || y + height(text.font()) > map.bottom())) {
            return;
        }
        if (text.label() != null && x < map.right()) {
            x = Math.min(x, map.right() - width(text.text(), text.font()) - 2);
        }
        if (text.opaque()) {
            pen.fill(new Area(x, y, width(text.text(), text.font()), height(text.font())), background);
        }
        pen.text(text.text(), x, y + height(text.font()) / 2, of(text.font(), text.colour()));
    }
}

package org.karez.reports.draw;

import org.karez.reports.content.Block;

/** Draws key figures as cards, in as many columns as a width takes. */
public final class FiguresPainter {
    private static final double CARD_WIDTH = 150;
    private static final double CARD_HEIGHT = 66;
    private static final double GAP = 8;

    private FiguresPainter() {}

    /** The number of columns, chosen so that the rows are about equally full. */
    private static int columns(Block.Figures key, double width) {
        int count = Math.max(key.figures().size(), 1);
        int most = Math.max((int) ((width + GAP) / (CARD_WIDTH + GAP)), 1);
        return Math.max(Math.ceilDiv(count, Math.ceilDiv(count, most)), Math.min(most, 3));
    }

    public static double height(Block.Figures key, double width) {
        return Math.ceilDiv(key.figures().size(), columns(key, width)) * (CARD_HEIGHT + GAP) - GAP;
    }

    public static void paint(Pen pen, Block.Figures key, Area area, Palette palette) {
        int columns = columns(key, area.width());
        double step = (area.width() + GAP) / columns;
        TextFormat small = TextFormat.of(10.5, palette.muted());
        TextFormat large = TextFormat.of(18, palette.ink()).inBold();
        for (int i = 0; i < key.figures().size(); i++) {
            Block.Figure figure = key.figures().get(i);
            int row = i / columns;
            Area card = new Area(
                    area.x() + i % columns * step, area.y() + row * (CARD_HEIGHT + GAP), step - GAP, CARD_HEIGHT);
            double room = card.width() - 16;
            pen.fill(card, palette.panel());
            pen.text(pen.fitted(figure.label(), small, room), card.x() + 10, card.y() + 13, small);
            pen.text(
                    figure.text(),
                    card.x() + 10,
                    card.y() + 33,
                    TextFormat.of(large.size() * Math.min(room / pen.width(figure.text(), large), 1), palette.ink())
                            .inBold());
            TextFormat note = TextFormat.of(
                    small.size() * Math.clamp((room - 1) / pen.width(figure.note(), small), 0.8, 1), palette.muted());
            pen.text(pen.fitted(figure.note(), note, room), card.x() + 10, card.y() + 54, note);
        }
    }
}

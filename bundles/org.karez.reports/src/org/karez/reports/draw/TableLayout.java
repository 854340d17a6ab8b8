package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;

/** The widths of a table's columns on a page, and the drawing of its rows. No text is cut: it goes on in more lines. */
final class TableLayout {
    private static final double PADDING = 5;
    private static final double SIZE = 10.5;
    private static final double MOST_INDENT = 18;
    private static final double LEAST_SIZE = 6.5;

    /** Columns of prose are broken into lines before the type is made smaller. */
    private static final double PROSE = 150;

    private static final Metrics METRICS = Typeface.METRICS;
    private static final Palette PAPER = Palette.PAPER;

    private final Table table;
    private final double width;
    private final double[] widths;
    /** A text that follows a number stands back from it, as far as its column has room to spare. */
    private final double[] indents;

    private final TextFormat cell;
    private final TextFormat heading;

    TableLayout(Table table, double width) {
        this.table = table;
        this.width = width;
        TextFormat usual = TextFormat.of(SIZE, PAPER.ink());
        double[] needed = table.columns().stream()
                .mapToDouble(column -> Stream.of(column.title().split(" ", -1))
                        .mapToDouble(word -> METRICS.width(word, usual.inBold()))
                        .max()
                        .orElse(0))
                .toArray();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> texts = table.texts(row);
            Arrays.setAll(needed, i -> Math.max(needed[i], METRICS.width(texts.get(i), usual)));
        }
        double room = Math.max(width - 2 * PADDING * needed.length, 6.0 * needed.length);
        double size = Math.clamp(
                SIZE
                        * room
                        / DoubleStream.of(needed)
                                .map(each -> Math.min(each, PROSE) + 1)
                                .sum(),
                LEAST_SIZE,
                SIZE);
        cell = TextFormat.of(size, PAPER.ink());
        heading = cell.inBold();
        widths = share(
                DoubleStream.of(needed).map(each -> each * size / SIZE + 0.5).toArray(), room);
        indents = IntStream.range(0, widths.length)
                .mapToDouble(i -> i > 0
                                && table.columns().get(i).isText()
                                && !table.columns().get(i - 1).isText()
                        ? Math.clamp(widths[i] - needed[i] * size / SIZE - 0.5, 0, MOST_INDENT)
                        : 0)
                .toArray();
    }

    /**
     * Shares out a width. Each column gets what it needs plus an equal share; if space is short, the widest are capped.
     */
    private static double[] share(double[] needed, double room) {
        double spare = room - DoubleStream.of(needed).sum();
        if (spare >= 0) {
            return DoubleStream.of(needed)
                    .map(each -> each + spare / needed.length)
                    .toArray();
        }
        double[] rising = DoubleStream.of(needed).sorted().toArray();
        double left = room;
        int served = 0;
        while (served < rising.length - 1 && rising[served] <= left / (rising.length - served)) {
            left -= rising[served++];
        }
        double most = left / (rising.length - served);
        return DoubleStream.of(needed).map(each -> Math.min(each, most)).toArray();
    }

    private List<List<String>> lines(int row) {
        List<String> texts =
                row < 0 ? table.columns().stream().map(Column::title).toList() : table.texts(row);
        return IntStream.range(0, widths.length)
                .mapToObj(i -> METRICS.wrapped(texts.get(i), row < 0 ? heading : cell, widths[i] - indents[i]))
                .toList();
    }

    /** The height of a row, or of the headings for row -1. */
    double height(int row) {
        return heightOf(lines(row));
    }

    private double heightOf(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * cell.leading() + 0.45 * cell.size();
    }

    /** The headings, and the rows from one to before another. */
    void paint(Pen pen, double x, double top, int from, int to) {
        pen.fill(new Area(x, top, width, height(-1)), PAPER.panel());
        double y = top + paintRow(pen, x, top, -1);
        List<double[]> rules = new ArrayList<>();
        for (int row = from; row < to; row++) {
            y += paintRow(pen, x, y, row);
            rules.add(new double[] {x, y, x + width, y});
        }
        pen.stroke(rules, PAPER.line(), 0.6);
    }

    private double paintRow(Pen pen, double left, double top, int row) {
        List<List<String>> cells = lines(row);
        double x = left + PADDING;
        for (int i = 0; i < widths.length; i++) {
            boolean text = table.columns().get(i).isText()
                    || (i == 0 && table.columns().get(i).type() == Column.Type.TIME);
            TextFormat textFormat =
                    (row < 0 ? heading : cell).at(text ? TextFormat.Anchor.START : TextFormat.Anchor.END);
            for (int line = 0; line < cells.get(i).size(); line++) {
                pen.text(
                        cells.get(i).get(line),
                        text ? x + indents[i] : x + widths[i],
                        top + 0.22 * cell.size() + (line + 0.5) * cell.leading(),
                        textFormat);
            }
            x += widths[i] + 2 * PADDING;
        }
        return heightOf(cells);
    }
}

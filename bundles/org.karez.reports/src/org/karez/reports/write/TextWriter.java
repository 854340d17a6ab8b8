package org.karez.reports.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.karez.model.text.WritingSystems;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.DataTables;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.reports.draw.Metrics;
import org.karez.reports.draw.TextFormat;

/** Plain text in columns. Charts and maps appear as their numbers only where a report has nothing else. */
final class TextWriter {
    private static final int WIDTH = 100;
    private static final int SAMPLED_ROWS = 5000;
    private static final TextFormat LETTER = TextFormat.of(1, 0);
    private static final Metrics COLUMNS = (text, lettering) -> WritingSystems.columns(text);

    private final Writer out;
    private final RowCounter rows;

    TextWriter(Writer out, RowCounter rows) {
        this.out = out;
        this.rows = rows;
    }

    void write(Content content) throws IOException {
        if (!content.isBare()) {
            underlined(content.title(), "=");
            if (!content.subject().isEmpty()) {
                line(content.subject());
            }
            line(content.origin());
        }
        boolean onlyFigures =
                content.blocks().stream().noneMatch(block -> block instanceof Table || block instanceof Block.Figures);
        List<Block> blocks = new ArrayList<>();
        for (Block block : content.blocks().reversed()) {
            boolean headsNothing =
                    block instanceof Block.Heading && (blocks.isEmpty() || blocks.getLast() instanceof Block.Heading);
            if (!headsNothing && (onlyFigures || !(block instanceof Chart || block instanceof MapFigure))) {
                blocks.add(block);
            }
        }
        for (Block block : blocks.reversed()) {
            switch (block) {
                case Block.Heading heading -> {
                    line("");
                    underlined(heading.text(), "-");
                }
                case Block.Paragraph paragraph -> {
                    line("");
                    for (String each : paragraph
                            .text()
                            .lines()
                            .flatMap(part -> COLUMNS.wrapped(part, LETTER, WIDTH).stream())
                            .toList()) {
                        line(each);
                    }
                }
                case Block.Figures key -> figures(key);
                default -> {
                    for (Table table : DataTables.of(block)) {
                        table(table);
                    }
                }
            }
        }
    }

    private void figures(Block.Figures key) throws IOException {
        int labels = key.figures().stream()
                .mapToInt(figure -> widthOf(figure.label()))
                .max()
                .orElse(0);
        int values = key.figures().stream()
                .mapToInt(figure -> widthOf(figure.text()))
                .max()
                .orElse(0);
        line("");
        for (Block.Figure figure : key.figures()) {
            line(padded(figure.label(), labels, true) + "  " + padded(figure.text(), values, true) + "  "
                    + figure.note());
        }
    }

    /** The widths come from rows spread over the table; a wider cell pushes its neighbours along. */
    private void table(Table table) throws IOException {
        List<Column> columns = table.columns();
        int[] widths = columns.stream()
                .mapToInt(column -> Math.max(widthOf(column.label()), widthOf(column.unit())))
                .toArray();
        for (long row = 0; row < table.rowCount(); row += table.rowCount() / SAMPLED_ROWS + 1) {
            List<String> texts = table.texts((int) row);
            Arrays.setAll(widths, i -> Math.max(widths[i], widthOf(texts.get(i))));
        }
        line("");
        if (!table.title().isEmpty()) {
            line(table.title());
        }
        row(columns, widths, i -> columns.get(i).label());
        if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
            row(columns, widths, i -> columns.get(i).unit());
        }
        row(columns, widths, i -> "-".repeat(Math.min(widths[i], WIDTH)));
        for (int row = 0; row < table.rowCount(); row++) {
            List<?> cells = rows.read(table, row);
            row(columns, widths, i -> columns.get(i).shown(cells.get(i)));
        }
    }

    private void row(List<Column> columns, int[] widths, IntFunction<String> text) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            line.append(padded(text.apply(i), widths[i], columns.get(i).isText()))
                    .append("  ");
        }
        line(line.toString());
    }

    private static int widthOf(String text) {
        return (int) COLUMNS.width(text, LETTER);
    }

    private static String padded(String text, int width, boolean left) {
        String blanks = " ".repeat(Math.max(width - widthOf(text), 0));
        return left ? text + blanks : blanks + text;
    }

    private void underlined(String text, String mark) throws IOException {
        line(text);
        line(mark.repeat(Math.min(widthOf(text), WIDTH)));
    }

    private void line(String text) throws IOException {
        out.append(Markup.printable(text).stripTrailing()).append(System.lineSeparator());
    }
}

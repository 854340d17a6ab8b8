package org.karez.reports.write;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;

/**
 * A workbook with a sheet for each table, and more for one that is too long for Excel. The report's texts come last.
 */
final class XlsxWriter {
    private static final int ROWS_IN_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int LONGEST_TEXT = 32_000;
    private static final int ROWS_IN_MEMORY = 2000;

    private XlsxWriter() {}

    static void write(Content content, OutputStream out, RowCounter rows) throws IOException {
        Workbook book = new Workbook(out, "Karez", "1.0");
        for (Table table : content.data()) {
            int from = 0;
            do {
                int to = (int) Math.min((long) from + ROWS_IN_SHEET, table.rowCount());
                sheet(book, table, from, to, rows);
                from = to;
            } while (from < table.rowCount());
        }
        Worksheet about = book.newWorksheet(ReportFormat.TEXTS.get("sheet"));
        about.width(0, 110);
        List<String> texts = Stream.concat(
                        Stream.of(content.title(), content.subject(), content.origin()),
                        content.blocks().stream()
                                .map(block -> block instanceof Block.Heading heading
                                        ? heading.text()
                                        : block instanceof Block.Paragraph paragraph ? paragraph.text() : ""))
                .filter(text -> !text.isEmpty())
                .toList();
        for (int row = 0; row < texts.size(); row++) {
            about.value(row, 0, text(texts.get(row)));
            about.style(row, 0).wrapText(true).set();
        }
        book.finish();
    }

    private static void sheet(Workbook book, Table table, int from, int to, RowCounter rows) throws IOException {
        String name = Markup.printable(table.title().replace(':', '.'))
                .replaceAll("[\\[\\]*?/\\\\'\"<>&]", " ")
                .strip();
        Worksheet sheet = book.newWorksheet(name.isEmpty() ? ReportFormat.TEXTS.get("table") : name);
        sheet.freezePane(0, 1);
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            int place = i;
            int longest = IntStream.range(from, Math.min(from + 50, to))
                    .map(row -> table.texts(row).get(place).length())
                    .max()
                    .orElse(0);
            sheet.width(i, Math.clamp(Math.max(longest, column.title().length()) + 3, 9, 90));

            sheet.value(0, i, text(column.title()));
            sheet.style(0, i)
                    .bold()
                    .fillColor("E8EDF3")
                    .horizontalAlignment(column.isText() ? "left" : "right")
                    .set();
        }
        for (int row = from; row < to; row++) {
            List<?> cells = rows.read(table, row);
            for (int i = 0; i < cells.size(); i++) {
                switch (Column.plain(cells.get(i))) {
                    case null -> {}
                    case Double number -> sheet.value(row - from + 1, i, number);
                    case Duration time -> sheet.value(row - from + 1, i, (double) time.toSeconds() / 86_400);
                    case Object other -> sheet.value(row - from + 1, i, text(other.toString()));
                }
            }
            int line = row - from + 1;
            if (line % ROWS_IN_MEMORY == 0 || row == to - 1) {
                // A cell that has a value does not take its column's format.
                for (int i = 0; i < cells.size(); i++) {
                    sheet.range(line - (line - 1) % ROWS_IN_MEMORY, i, line, i)
                            .style()
                            .format(formatOf(table.columns().get(i)))
                            .set();
                }
                sheet.flush();
            }
        }
        sheet.finish();
    }

    /** Excel reads _x0041_ as the letter A, unless its first character is written that way too. */
    private static String text(String text) {
        String plain = Markup.printable(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        return plain.contains("_x") ? plain.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : plain;
    }

    private static String formatOf(Column column) {
        return switch (column.type()) {
            case TEXT -> "@";
            case TIME -> "[h]:mm:ss";
            case NUMBER -> column.decimals() == 0 ? "0" : "0." + "0".repeat(column.decimals());
        };
    }
}

package org.karez.editing.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.karez.io.text.FormulaEscaping;
import org.karez.io.text.TypedNumbers;

/** The text that spreadsheets put on the clipboard and take from it: tabs between cells, and a line for each row. */
public final class SpreadsheetText {
    /** More would keep the window waiting. */
    public static final int MOST_COPIED_ROWS = 200_000;

    private static final CSVFormat FORMAT = CSVFormat.TDF
            .builder()
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(false)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();

    private SpreadsheetText() {}

    /** A number gets the user's decimal mark, and a text that would be taken for a formula gets an apostrophe. */
    public static String cell(String text, boolean numeric) {
        return numeric ? text.replace('.', TypedNumbers.decimalMark()) : FormulaEscaping.defused(text);
    }

    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell ->
                                cell.matches("(?s)\".*|.*[\t\r\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Without the blank lines at the end. */
    public static List<List<String>> read(String text) {
        return parse(text, FORMAT);
    }

    /**
     * Like {@link #read(String)}, but a text with no tabs is read as CSV if its first line then gives several headings.
     */
    public static List<List<String>> read(String text, Predicate<List<String>> areHeadings) {
        for (char separator : text.contains("\t") ? new char[0] : new char[] {';', ','}) {
            List<List<String>> rows =
                    parse(text, FORMAT.builder().setDelimiter(separator).get());
            if (rows.size() > 1 && rows.getFirst().size() > 1 && areHeadings.test(rows.getFirst())) {
                return rows;
            }
        }
        return read(text);
    }

    private static List<List<String>> parse(String text, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(text.replaceFirst("^\ufeff", ""), format)) {
            List<List<String>> rows = parser.stream()
                    .map(row -> row.stream().map(FormulaEscaping::restored).toList())
                    .collect(Collectors.toCollection(ArrayList::new));
            while (!rows.isEmpty() && rows.getLast().stream().allMatch(String::isBlank)) {
                rows.removeLast();
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.karez.reports.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.karez.io.text.FormulaEscaping;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;

/** The data of a report. Where there are several tables, each has its title above it and a blank line after it. */
final class CsvWriter {
    private CsvWriter() {}

    static void write(Content content, Writer out, RowCounter rows) throws IOException {

        CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
        List<Table> tables = content.data();
        // Tables with no title and the same columns are the parts of one.
        boolean several = tables.size() > 1
                && !tables.stream()
                        .allMatch(table -> table.title().isEmpty()
                                && table.columns().equals(tables.getFirst().columns()));
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            if (several) {
                printer.printRecord(cell(table.title()));
            }
            if (several || i == 0) {
                printer.printRecord(table.columns().stream()
                        .map(Column::title)
                        .map(CsvWriter::cell)
                        .toList());
            }
            for (int row = 0; row < table.rowCount(); row++) {
                for (Object each : rows.read(table, row)) {
                    printer.print(cell(each));
                }
                printer.println();
            }
            if (several) {
                printer.println();
            }
        }
    }

    private static String cell(Object value) {
        return value instanceof Number ? Column.exact(value) : FormulaEscaping.defused(Column.exact(value));
    }
}

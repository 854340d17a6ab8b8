package org.karez.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.io.text.FormulaEscaping;

/** Splits delimited text into rows of trimmed cells. */
final class CsvRows {
    private CsvRows() {}

    /** Gives a reader each row with the number of its first line. The text begins after some lines of the file. */
    static void read(Input input, String text, String separator, int linesAbove, ObjIntConsumer<List<String>> reader)
            throws IOException {
        int line = linesAbove + 1;
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            for (CSVRecord record : parser) {
                reader.accept(
                        record.stream()
                                .map(cell -> FormulaEscaping.restored(InpReader.strip(cell)))
                                .toList(),
                        line);
                line = linesAbove + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw input.failure(GisFault.BAD_CSV.error().at(input.line(line)));
        }
    }
}

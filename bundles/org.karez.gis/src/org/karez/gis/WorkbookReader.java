package org.karez.gis;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/**
 * An Excel workbook. Each visible sheet is a table of nodes or links, as in a CSV file. A formula gives the value that
 * was saved with it.
 */
public final class WorkbookReader extends FeatureReader {
    /** The cells to the right of this many are not read. */
    private static final int MAXIMUM_COLUMNS = 1000;

    private final List<String> passedOver = new ArrayList<>();
    private Features features;

    @Override
    Features features(Input input) throws IOException {
        try (ZipEntries zip = new ZipEntries(input)) {
            zip.verify();
        }
        features = new Features(input);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(input.content().toFile(), new ReadingOptions(true, true))) {
            List<Sheet> sheets = workbook.getSheets().toList();
            List<String> chosen =
                    features.chosenAmong(sheets.stream().map(Sheet::getName).toList());
            for (Sheet sheet : sheets) {
                boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE
                        && input.parameters().list("layers").isEmpty();
                if (chosen.contains(sheet.getName()) && (hidden || !read(sheet))) {
                    passedOver.add(sheet.getName());
                }
            }
        } catch (ProblemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with several kinds of exception.
            throw new EOFException(e.getMessage());
        }
        if (features.list.isEmpty()) {
            throw input.failure(GisFault.NO_HEADER.error());
        }
        if (!passedOver.isEmpty()) {
            input.report(GisFault.SHEETS_SKIPPED.warning(Names.listed(passedOver)));
        }
        return features;
    }

    /** Returns false for a sheet that has something, but no row of headings. */
    private boolean read(Sheet sheet) throws IOException {
        TableRows table = new TableRows(features);
        List<Row> top;
        try (Stream<Row> rows = sheet.openStream()) {
            top = rows.limit(TableRows.TITLE_LINES).toList();
        }
        ToLongFunction<Row> known = row -> table.knownAmong(cellsOf(row).stream());
        Row headings = top.stream()
                .max(Comparator.comparingLong(known))
                .filter(row -> known.applyAsLong(row) > 0)
                .orElse(null);
        if (headings == null) {
            return top.isEmpty();
        }

        try (Stream<Row> rows = sheet.openStream()) {
            rows.filter(row -> row.getRowNum() >= headings.getRowNum())
                    .forEach(row -> table.accept(cellsOf(row), features.input.line(row.getRowNum())));
        }
        features.endLayer(sheet.getName(), table.epsg());
        return true;
    }

    private static List<String> cellsOf(Row row) {
        return IntStream.range(0, Math.min(row.getCellCount(), MAXIMUM_COLUMNS))
                .mapToObj(column ->
                        row.getOptionalCell(column).map(WorkbookReader::textOf).orElse(""))
                .toList();
    }

    /** A number is rounded to the 15 digits that Excel shows. */
    private static String textOf(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            boolean date = Objects.toString(cell.getDataFormatString(), "")
                    .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                    .matches("(?i).*[dy].*");
            return date
                    ? cell.asDate().toLocalDate().toString()
                    : Numbers.plain(Numbers.rounded(number.doubleValue(), 15));
        }
        return InpReader.strip(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
    }
}

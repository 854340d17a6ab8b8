package org.karez.gis;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.format.Input;

/** A table with a row for each node or link. Its separator and its row of headings are found from the text. */
public final class NetworkCsvReader extends FeatureReader {
    private TableRows rows;

    @Override
    Features features(Input input) throws IOException {
        Features features = new Features(input);
        features.requireRoom(input.lineCount() - TableRows.TITLE_LINES);
        rows = new TableRows(features);
        String text = input.text().text().replaceFirst("[\\x00\\x1a]\\s*$", "");
        List<String> top = text.lines().limit(TableRows.TITLE_LINES).toList();
        int heading = IntStream.range(0, top.size())
                .boxed()
                .max(Comparator.comparingLong(line -> knownIn(top.get(line), separatorOf(top.get(line)))))
                .orElse(-1);
        if (heading < 0 || knownIn(top.get(heading), separatorOf(top.get(heading))) == 0) {
            throw input.failure(GisFault.NO_HEADER.error());
        }
        String separator = separatorOf(top.get(heading));
        if (separator.equals(";")) {
            features.numbers.suspectCommas();
        }
        CsvRows.read(
                input,
                text.lines().skip(heading).collect(Collectors.joining("\n")),
                separator,
                heading,
                (cells, line) -> rows.accept(cells, input.line(line)));
        features.endFile(rows.epsg());
        return features;
    }

    private String separatorOf(String line) {
        return Stream.of(",", ";", "\t", "|")
                .max(Comparator.comparingLong(separator -> knownIn(line, separator)))
                .orElseThrow();
    }

    private long knownIn(String line, String separator) {
        return rows.knownAmong(Stream.of(line.split("[" + separator + "]", -1)));
    }
}

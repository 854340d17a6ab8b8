package org.karez.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.io.text.Encoding;
import org.karez.io.text.FormulaEscaping;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;

/** One table of all nodes and links. A node has x and y, and a link has its line as well-known text. */
public final class NetworkCsvWriter implements Exporter {

    @Override
    public void write(Network network, Output output) throws IOException {
        ExportedNetwork export = new ExportedNetwork(network, output, 0, Integer.MAX_VALUE, true);
        List<Map<String, Object>> rows = export.elements().stream()
                .map(element -> row(export.attributes(element), export.shape(element)))
                .toList();
        List<String> columns = export.columns(rows.stream());
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(columns);
            for (Map<String, Object> row : rows) {
                printer.printRecord(columns.stream()
                        .map(row::get)
                        .map(value -> value instanceof String word
                                ? FormulaEscaping.defused(word)
                                : ExportedNetwork.text(value))
                        .toList());
            }
        }
        // Without a byte-order mark, Excel would take UTF-8 for the local code page.
        output.write(
                text.toString(),
                output.encoding(new Encoding(UTF_8, text.chars().anyMatch(letter -> letter >= 0x80))));
    }

    private static Map<String, Object> row(Map<String, Object> attributes, List<Point> shape) {
        if (shape.size() == 1) {
            attributes.put("x", shape.getFirst().x());
            attributes.put("y", shape.getFirst().y());
        } else if (shape.size() > 1) {
            attributes.put(
                    "wkt",
                    shape.stream()
                            .map(point -> Numbers.plain(point.x()) + " " + Numbers.plain(point.y()))
                            .collect(Collectors.joining(", ", "LINESTRING (", ")")));
        }
        return attributes;
    }
}

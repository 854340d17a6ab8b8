package org.karez.gis;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.io.text.Encoding;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/**
 * A drawing in DXF R12, which every CAD program reads. Each kind of element has a layer, and its attributes are
 * extended data. IDs and results are also texts, on layers of their own.
 */
public final class DxfWriter implements Exporter {
    static final String APPLICATION = "KAREZ";

    /** The layers, with AutoCAD's colour numbers. */
    private static final List<String> LAYERS = List.of(
            "JUNCTIONS 7",
            "RESERVOIRS 4",
            "TANKS 4",
            "PIPES 5",
            "PUMPS 1",
            "VALVES 3",
            "LABELS 7",
            "IDS 8",
            "RESULTS 6");

    private static final int LONGEST_TEXT = 255;

    private final StringBuilder text = new StringBuilder();
    private Output output;
    private double letterHeight;

    @Override
    public void write(Network network, Output target) throws IOException {
        output = target;
        ExportedNetwork export = new ExportedNetwork(network, output, 0);
        Box extent = Box.around(export.elements().stream()
                        .flatMap(element -> export.shape(element).stream())
                        .toList())
                .orElse(new Box(0, 0, 1, 1));
        letterHeight = Numbers.rounded(
                Math.max(extent.width(), extent.height())
                        / (60 + 12 * Math.sqrt(network.getNodes().size())),
                2);
        add(
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$EXTMIN",
                10,
                extent.left(),
                20,
                extent.bottom(),
                9,
                "$EXTMAX",
                10,
                extent.right(),
                20,
                extent.top());
        add(9, "$PDMODE", 70, 32, 9, "$PDSIZE", 40, letterHeight / 2, 0, "ENDSEC");
        addTables();
        add(0, "SECTION", 2, "ENTITIES");
        for (Element element : export.elements()) {
            addElement(element, export.shape(element), export.attributes(element));
        }
        for (MapLabel label : network.getMap().getLabels()) {
            if (label.getPosition() != null) {
                addText("LABELS", export.projected(label.getPosition()), 0, label.getText());
            }
        }
        add(0, "ENDSEC", 0, "EOF");
        output.write(text.toString(), new Encoding(US_ASCII, false));
    }

    private void addTables() {
        add(
                0,
                "SECTION",
                2,
                "TABLES",
                0,
                "TABLE",
                2,
                "LTYPE",
                70,
                1,
                0,
                "LTYPE",
                2,
                "CONTINUOUS",
                70,
                0,
                3,
                "Solid",
                72,
                65,
                73,
                0,
                40,
                0,
                0,
                "ENDTAB");
        add(0, "TABLE", 2, "LAYER", 70, LAYERS.size());
        LAYERS.stream()
                .map(layer -> layer.split(" ", 2))
                .forEach(layer -> add(0, "LAYER", 2, layer[0], 70, 0, 62, layer[1], 6, "CONTINUOUS"));
        add(0, "ENDTAB", 0, "TABLE", 2, "APPID", 70, 1, 0, "APPID", 2, APPLICATION, 70, 0, 0, "ENDTAB", 0, "ENDSEC");
    }

    private void addElement(Element element, List<Point> shape, Map<String, Object> attributes) {
        if (shape.isEmpty()) {
            return;
        }
        String layer = element.eClass().getName().toUpperCase(Locale.ROOT) + "S";
        if (element instanceof Node) {
            add(
                    0,
                    "POINT",
                    8,
                    layer,
                    10,
                    shape.getFirst().x(),
                    20,
                    shape.getFirst().y(),
                    30,
                    0);
        } else {
            add(0, "POLYLINE", 8, layer, 66, 1, 10, 0, 20, 0, 30, 0);
        }
        add(1001, APPLICATION);
        attributes.forEach((name, value) -> add(1000, name + "=" + ExportedNetwork.text(value)));
        if (element instanceof Link) {
            shape.forEach(point -> add(0, "VERTEX", 8, layer, 10, point.x(), 20, point.y(), 30, 0));
            add(0, "SEQEND", 8, layer);
        }
        Point middle = shape.get((shape.size() - 1) / 2).towards(shape.get(shape.size() / 2), 0.5);
        addText("IDS", middle, 0.4, element.getId());
        if (attributes.get(element instanceof Node ? "pressure" : "flow") instanceof Double result) {
            addText("RESULTS", middle, -1.4, Numbers.fixed(result, 2));
        }
    }

    /** In a text, two percent signs begin a code. */
    private void addText(String layer, Point at, double linesUp, String content) {
        add(
                0,
                "TEXT",
                8,
                layer,
                10,
                at.x() + letterHeight / 2,
                20,
                at.y() + linesUp * letterHeight,
                30,
                0,
                40,
                letterHeight,
                1,
                ExportedNetwork.text(content).replace("%%", "%%%%%%"));
    }

    /** Group codes, each followed by its value. */
    private void add(Object... groups) {
        for (Object item : groups) {
            text.append(escaped(ExportedNetwork.text(item))).append("\r\n");
        }
    }

    private String escaped(String value) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char letter = value.charAt(i);
            boolean plain = letter >= ' ' && letter < 0x7f && letter != '\\' && letter != '^';
            String piece = plain
                    ? String.valueOf(letter)
                    : "\\U+" + HexFormat.of().withUpperCase().toHexDigits(letter);
            if (escaped.length() + piece.length() > LONGEST_TEXT) {
                output.report(GisFault.TEXT_CUT.warning(LONGEST_TEXT, Names.shortened(value)));
                break;
            }
            escaped.append(piece);
        }
        return escaped.toString();
    }
}

package org.karez.io.project;

import java.io.EOFException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.karez.model.geometry.Point;

/**
 * The elements of a .net project. Each kind has a count; a node or a link then has its place on the map, and an array
 * of texts in the order of the program's property editor, beginning with its description and its tag.
 */
final class NetElements {
    /** The coordinate of a node that is not on the map is -1e10. */
    private static final double MISSING = -0.99e10;

    private interface Kind {
        void write(String id) throws EOFException;
    }

    private final DelphiValues values;
    private final NetText text;
    /** The property array of the element being read. */
    private IntFunction<String> data;

    NetElements(DelphiValues values, NetText text) {
        this.values = values;
        this.text = text;
    }

    void write() throws EOFException {
        for (Kind kind : List.<Kind>of(
                this::pattern,
                this::curve,
                this::junction,
                this::reservoir,
                this::tank,
                this::pipe,
                this::pump,
                this::valve)) {
            for (int left = values.whole(); left > 0; left--) {
                kind.write(values.text());
            }
        }
        values.list().forEach(line -> text.line("CONTROLS", line));
        values.list().forEach(line -> text.line("RULES", line));
    }

    private void pattern(String id) throws EOFException {
        text.line("PATTERNS", ";" + values.text());
        List<String> multipliers = values.list();
        // An empty one counts as 1, as in the program's editor.
        text.row("PATTERNS", "", id, multipliers.isEmpty() ? "1" : "");
        multipliers.forEach(multiplier -> text.row("PATTERNS", "", id, multiplier.isBlank() ? "1" : multiplier));
    }

    private void curve(String id) throws EOFException {
        String description = values.text();
        String type = values.text();
        text.line("CURVES", ";" + (description.startsWith(type + ":") ? "" : type + ": ") + description);
        List<String> x = values.list();
        List<String> y = values.list();
        for (int i = 0; i < Math.min(x.size(), y.size()); i++) {
            if (!x.get(i).isBlank() || !y.get(i).isBlank()) {
                text.row("CURVES", "", id, x.get(i), y.get(i));
            }
        }
    }

    /** Initial quality and a source's strength, pattern and type follow each other, from a place that varies. */
    private void node(String id, int quality) throws EOFException {
        Point position = values.point();
        data = values.array();
        if (position.x() > MISSING && position.y() > MISSING) {
            point("COORDINATES", id, position);
        }
        text.given("TAGS", "NODE", id, at(1));
        text.given("QUALITY", id, at(quality));
        if (!at(quality + 1).isEmpty()) {
            text.row(
                    "SOURCES",
                    "",
                    id,
                    at(quality + 3).isEmpty() ? "CONCEN" : at(quality + 3),
                    at(quality + 1),
                    at(quality + 2));
        }
    }

    private void junction(String id) throws EOFException {
        node(id, 7);
        text.row("JUNCTIONS", at(0), id, number(2), at(4).isEmpty() ? at(3) : number(3), at(4));
        text.given("EMITTERS", id, at(6));
        List<String> demands = values.list();
        // The list has the first demand too, but with a single demand EPANET uses the one in the property array.
        for (String demand : demands.size() > 1 ? demands : List.<String>of()) {
            String[] parts = (demand + "\r\r").split("\r", -1);
            text.row("DEMANDS", parts[2], id, parts[0].isBlank() ? "0" : parts[0], parts[1]);
        }
    }

    private void reservoir(String id) throws EOFException {
        node(id, 4);
        text.row("RESERVOIRS", at(0), id, number(2), at(3));
    }

    private void tank(String id) throws EOFException {
        node(id, 12);
        text.row(
                "TANKS",
                at(0),
                id,
                number(2),
                number(3),
                number(4),
                number(5),
                number(6),
                number(7),
                at(8),
                at(16).equalsIgnoreCase("Yes") ? "YES" : "");
        if (!at(9).isEmpty()) {
            text.row("MIXING", "", id, at(9), at(10));
        }
        text.given("REACTIONS", "TANK", id, at(11));
    }

    /** Returns the words that its line begins with. */
    private List<String> link(String id) throws EOFException {
        List<String> words = new ArrayList<>(List.of(id, values.text(), values.text()));
        for (int left = values.whole(); left > 0; left--) {
            point("VERTICES", id, values.point());
        }
        data = values.array();
        text.given("TAGS", "LINK", id, at(1));
        return words;
    }

    private void pipe(String id) throws EOFException {
        List<String> words = link(id);
        words.addAll(List.of(number(2), number(3), number(4), number(5), at(6)));
        text.row("PIPES", at(0), words.toArray(String[]::new));
        text.given("REACTIONS", "BULK", id, at(7));
        text.given("REACTIONS", "WALL", id, at(8));
    }

    private void pump(String id) throws EOFException {
        List<String> words = link(id);
        List<String> keywords = List.of("HEAD", "POWER", "SPEED", "PATTERN");
        for (int i = 0; i < keywords.size(); i++) {
            if (!at(2 + i).isEmpty()) {
                words.addAll(List.of(keywords.get(i), at(2 + i)));
            }
        }
        text.row("PUMPS", at(0), words.toArray(String[]::new));
        if (at(6).equalsIgnoreCase("Closed")) {
            text.given("STATUS", id, at(6));
        }
        text.given("ENERGY", "PUMP", id, "EFFICIENCY", at(7));
        text.given("ENERGY", "PUMP", id, "PRICE", at(8));
        text.given("ENERGY", "PUMP", id, "PATTERN", at(9));
    }

    private void valve(String id) throws EOFException {
        List<String> words = link(id);
        words.addAll(List.of(number(2), at(3), number(4), number(5)));
        text.row("VALVES", at(0), words.toArray(String[]::new));
        if (!at(6).equalsIgnoreCase("None")) {
            text.given("STATUS", id, at(6));
        }
    }

    /**
     * Writes coordinates with an exponent and no decimal point, so they do not affect the guess of the decimal mark.
     */
    private void point(String section, String id, Point point) {
        text.row(section, "", id, withoutPoint(point.x()), withoutPoint(point.y()));
    }

    private static String withoutPoint(double value) {
        if (!Double.isFinite(value)) {
            return "?";
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        return decimal.unscaledValue() + "e" + -decimal.scale();
    }

    private String at(int i) {
        return data.apply(i);
    }

    private String number(int i) {
        return at(i).isEmpty() ? "0" : at(i);
    }
}

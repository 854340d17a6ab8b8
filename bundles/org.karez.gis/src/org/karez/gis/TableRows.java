package org.karez.gis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.karez.io.file.InputLimits;
import org.karez.model.ElementKinds;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Makes features of the rows of a table of nodes or links, whichever kind of file it is in. */
final class TableRows {
    /** The row of headings is looked for among this many. */
    static final int TITLE_LINES = 20;

    private static final List<String> X = List.of("x", "xcoord", "easting");
    private static final List<String> Y = List.of("y", "ycoord", "northing");
    private static final List<String> LONGITUDE = List.of("lon", "long", "longitude");
    private static final List<String> LATITUDE = List.of("lat", "latitude");
    private static final List<String> WKT = List.of("wkt", "geometry", "geom", "thegeom");
    private static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");
    private static final List<String> GEOMETRY = Stream.of(X, Y, LONGITUDE, LATITUDE, WKT, ENDS)
            .flatMap(List::stream)
            .toList();

    /** The label of a row that sums the others, in the languages that such tables commonly come in. */
    private static final java.util.regex.Pattern TOTAL =
            java.util.regex.Pattern.compile("(?iu)((grand |sub-? ?)?total(s|e|en)?|sum(me|a)?|gesamt|totaal|"
                    + "\u5408\u8ba1|\u603b\u8ba1|\u062c\u0645\u0639( \u06a9\u0644)?|\u0438\u0442\u043e\u0433\u043e):?");

    private final Features features;
    private final Set<String> known = new HashSet<>(GEOMETRY);

    /** The columns that the user has named as holding a property. */
    private final Set<String> mapped = new HashSet<>();

    private final Map<String, String> plainNames = new HashMap<>();
    private List<String> columns;
    private boolean projected;
    private boolean inDegrees;

    TableRows(Features features) {
        this.features = features;
        Stream.of(GisField.values()).map(GisField::names).forEach(known::addAll);
        features.input
                .parameters()
                .list("fields")
                .forEach(mapping -> mapped.add(GisField.plain(mapping.substring(mapping.indexOf('=') + 1))));
        known.addAll(mapped);
    }

    /** How many of some cells are headings that mean something here. */
    long knownAmong(Stream<String> cells) {
        return cells.map(GisField::plain).filter(known::contains).count();
    }

    /** Takes the next row. The first is that of the headings, and blank rows and repeated headings are passed over. */
    void accept(List<String> cells, Location place) {
        if (columns == null) {
            columns = cells;
            projected = cells.stream().map(GisField::plain).anyMatch(X::contains);
        } else if (!cells.equals(columns) && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            add(cells, place);
        }
    }

    /** The EPSG code of the rows' coordinates, or zero. */
    int epsg() {
        return inDegrees ? Crs.WGS84 : 0;
    }

    private void add(List<String> cells, Location place) {
        if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw features.input.failure(
                    GisFault.RAGGED_ROW.error(cells.size(), columns.size()).at(place));
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        Map<String, String> plain = new HashMap<>();
        for (int i = 0; i < Math.min(columns.size(), cells.size()); i++) {
            String name = plainNames.computeIfAbsent(columns.get(i), GisField::plain);
            if (!GEOMETRY.contains(name) || mapped.contains(name)) {
                attributes.putIfAbsent(columns.get(i), cells.get(i));
            }
            if (!cells.get(i).isEmpty()) {
                plain.putIfAbsent(name, cells.get(i));
            }
        }
        String label =
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        if (TOTAL.matcher(label).matches()
                && Stream.concat(GEOMETRY.stream(), GisField.FROM.names().stream())
                        .noneMatch(plain::containsKey)
                && !isElement(label)) {
            features.input.report(GisFault.TOTAL_ROW.warning(label).at(place));
        } else {
            addShape(
                    names -> names.stream()
                            .map(plain::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(""),
                    attributes,
                    place);
        }
    }

    private boolean isElement(String id) {
        return ElementKinds.elementsOf(features.input.network()).stream()
                .anyMatch(element -> id.equals(element.getId()));
    }

    /** A table that has both projected coordinates and degrees is read by the projected ones alone. */
    private void addShape(Function<List<String>, String> any, Map<String, String> attributes, Location place) {
        if (!any.apply(WKT).isEmpty()) {
            features.addGeometry(parse(any.apply(WKT), place), attributes, place);
        } else if (!any.apply(ENDS).isEmpty()) {
            List<String> ends =
                    ENDS.stream().map(name -> any.apply(List.of(name))).toList();
            features.add(
                    List.of(position(ends.get(0), ends.get(1), place), position(ends.get(2), ends.get(3), place)),
                    attributes,
                    place);
        } else {

            String x = any.apply(projected ? X : LONGITUDE);
            String y = any.apply(projected ? Y : LATITUDE);
            boolean placed = !x.isEmpty() || !y.isEmpty();
            inDegrees |= placed && !projected;
            features.add(placed ? List.of(position(x, y, place)) : List.of(), attributes, place);
        }
    }

    private Position position(String x, String y, Location place) {
        Point point = new Point(features.numbers.read(x, place.line()), features.numbers.read(y, place.line()));
        if (Double.isNaN(point.x()) || Double.isNaN(point.y())) {
            throw features.input.failure(
                    GisFault.BAD_GEOMETRY.error(Names.shortened(x + " " + y)).at(place));
        }
        return new Position(point, Double.NaN);
    }

    private Geometry parse(String text, Location place) {
        Geometry geometry;
        try {
            geometry = text.chars().filter(letter -> letter == '(').count() > InputLimits.LINE_BYTES / 1000
                    ? null
                    : new WKTReader().read(text);
        } catch (ParseException | IllegalArgumentException e) {
            geometry = null;
        }
        if (geometry == null) {
            throw features.input.failure(
                    GisFault.BAD_GEOMETRY.error(Names.shortened(text)).at(place));
        }
        return geometry;
    }
}

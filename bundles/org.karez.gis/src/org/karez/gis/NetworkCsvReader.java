package org.karez.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.karez.io.file.InputLimits;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.io.text.FormulaEscaping;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** A table with a row for each node or link. Its separator and its row of headings are found from the text. */
public final class NetworkCsvReader implements Importer {
    private static final List<String> X = List.of("x", "xcoord", "easting", "lon", "long", "longitude");
    private static final List<String> Y = List.of("y", "ycoord", "northing", "lat", "latitude");
    private static final List<String> WKT = List.of("wkt", "geometry", "geom", "thegeom");
    private static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");
    private static final List<String> GEOMETRY =
            Stream.of(X, Y, WKT, ENDS).flatMap(List::stream).toList();
    private static final int TITLE_LINES = 20;

    private final Set<String> known = new HashSet<>();

    /** The columns that the user has named as holding a property. */
    private final Set<String> mapped = new HashSet<>();

    private final Map<String, String> plainNames = new HashMap<>();
    private Features features;

    @Override
    public Network read(Input input) throws IOException {
        features = new Features(input);
        features.requireRoom(input.lineCount() - TITLE_LINES);

        Stream.concat(Stream.of(X, Y, WKT, ENDS), Stream.of(GisField.values()).map(GisField::names))
                .forEach(known::addAll);
        input.parameters()
                .list("fields")
                .forEach(mapping -> mapped.add(GisField.plain(mapping.substring(mapping.indexOf('=') + 1))));
        known.addAll(mapped);
        String text = input.text().text().replaceFirst("[\\x00\\x1a]\\s*$", "");
        List<String> top = text.lines().limit(TITLE_LINES).toList();
        int heading = IntStream.range(0, top.size())
                .boxed()
                .max(Comparator.comparingLong(line -> knownIn(top.get(line), separatorOf(top.get(line)))))
                .orElse(-1);
        if (heading < 0 || knownIn(top.get(heading), separatorOf(top.get(heading))) == 0) {
            throw input.failure(GisFault.NO_HEADER.error());
        }
        readRows(text.lines().skip(heading).collect(Collectors.joining("\n")), separatorOf(top.get(heading)), heading);

        return features.build();
    }

    private String separatorOf(String line) {
        return Stream.of(",", ";", "\t", "|")
                .max(Comparator.comparingLong(separator -> knownIn(line, separator)))
                .orElseThrow();
    }

    private long knownIn(String line, String separator) {
        return Stream.of(line.split("[" + separator + "]"))
                .map(GisField::plain)
                .filter(known::contains)
                .count();
    }

    private void readRows(String text, String separator, int linesAbove) throws IOException {
        Input input = features.input;
        int line = linesAbove + 1;
        List<String> columns = null;
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(NetworkCsvReader::cell).toList();
                if (columns == null) {
                    columns = cells;
                } else if (!cells.equals(columns) && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    add(columns, cells, input.line(line));
                }
                line = linesAbove + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw input.failure(GisFault.BAD_CSV.error().at(input.line(line)));
        }
    }

    private static String cell(String typed) {
        return FormulaEscaping.restored(InpReader.strip(typed));
    }

    private void add(List<String> columns, List<String> cells, Location place) {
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
        Function<List<String>, String> any = names -> names.stream()
                .map(plain::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        if (!any.apply(WKT).isEmpty()) {
            addWellKnown(any.apply(WKT), attributes, place);
        } else if (!any.apply(ENDS).isEmpty()) {
            List<String> ends =
                    ENDS.stream().map(name -> plain.getOrDefault(name, "")).toList();
            features.add(
                    List.of(point(ends.get(0), ends.get(1), place), point(ends.get(2), ends.get(3), place)),
                    attributes,
                    place);
        } else {
            boolean placed = !any.apply(X).isEmpty() || !any.apply(Y).isEmpty();
            features.add(placed ? List.of(point(any.apply(X), any.apply(Y), place)) : List.of(), attributes, place);
        }
        if (plain.containsKey("lat") || plain.containsKey("latitude")) {
            features.epsg = Crs.WGS84;
        }
    }

    private Point point(String x, String y, Location place) {
        Point point = new Point(features.numbers.read(x, place.line()), features.numbers.read(y, place.line()));
        if (Double.isNaN(point.x()) || Double.isNaN(point.y())) {
            throw features.input.failure(
                    GisFault.BAD_GEOMETRY.error(Names.shortened(x + " " + y)).at(place));
        }
        return point;
    }

    private void addWellKnown(String text, Map<String, String> attributes, Location place) {
        Geometry geometry;
        try {
            geometry = text.chars().filter(letter -> letter == '(').count() > InputLimits.LINE_BYTES / 1000
                    ? null
                    : new WKTReader().read(text);
        } catch (org.locationtech.jts.io.ParseException | IllegalArgumentException e) {
            geometry = null;
        }
        if (geometry == null) {
            throw features.input.failure(
                    GisFault.BAD_GEOMETRY.error(Names.shortened(text)).at(place));
        }
        List<List<Point>> parts = IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .map(part -> Stream.of(part.getCoordinates())
                        .map(position -> new Point(position.x, position.y))
                        .toList())
                .toList();
        switch (geometry.getDimension()) {
            case 0 -> parts.forEach(part -> features.add(part, attributes, place));
            case 1 -> features.addLines(parts, attributes, place);
            default -> features.skipped++;
        }
    }
}

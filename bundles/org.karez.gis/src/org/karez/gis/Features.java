package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.file.InputLimits;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Input;
import org.karez.io.text.NumberStyle;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;

/** The features of a file, as its reader finds them. */
final class Features {
    /** The last word of a layer's name, if that is a kind of element. */
    private static final java.util.regex.Pattern KIND =
            java.util.regex.Pattern.compile("(?i)(?:.*[^a-z])?(?:fire|water|w)?(reservoir|tank|pump|valve|hydrant)s?");

    final List<Feature> list = new ArrayList<>();
    final Input input;
    final NumberStyle numbers;
    /** The coordinate system that the file names, or zero. */
    int epsg;

    MapUnits units = MapUnits.NONE;
    int skipped;

    private final List<GisLayer> layers = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();
    /** The first feature of the layer that is being read. */
    private int layerStart;

    Features(Input input) {
        this.input = input;
        numbers = new NumberStyle(input.file().toString());
    }

    /**
     * Parts that join end to end become one line. Others are separate lines, which share no stated length or end nodes.
     */
    void addLines(List<List<Position>> parts, Map<String, String> attributes, Location place) {
        List<List<Position>> lines = new ArrayList<>();
        for (List<Position> part : parts) {
            if (part.size() < 2) {
                skipped++;
            } else if (!lines.isEmpty()
                    && lines.getLast().getLast().point().equals(part.getFirst().point())) {
                lines.getLast().addAll(part.subList(1, part.size()));
            } else {
                lines.add(new ArrayList<>(part));
            }
        }
        Map<String, String> shared = new LinkedHashMap<>(attributes);
        if (lines.size() > 1) {
            shared.put(Feature.Marks.PART, "");
        }
        lines.forEach(line -> add(line, shared, place));
    }

    void add(List<Position> positions, Map<String, String> attributes, Location place) {
        List<Point> points = positions.stream().map(Position::point).toList();
        requireFinite(points, place);
        boolean raised = positions.stream().allMatch(each -> Double.isFinite(each.height()));
        list.add(new Feature(
                points, raised ? positions.stream().map(Position::height).toList() : List.of(), attributes, place));
        requireRoom(list.size());
    }

    /** Adds a record of a file of shapes that has no shape. */
    void addWithoutShape(Map<String, String> attributes, Location place) {
        add(List.of(), attributes, place);
        list.add(list.removeLast().marked(Feature.Marks.NO_SHAPE, ""));
    }

    void addArea(List<List<Position>> rings, Map<String, String> attributes, Location place) {
        List<List<Point>> points = rings.stream()
                .map(ring -> ring.stream().map(Position::point).toList())
                .toList();
        points.forEach(ring -> requireFinite(ring, place));
        if (!points.isEmpty()) {
            areas.add(new Area(points, attributes, place));
            requireRoom(areas.size());
        }
    }

    private void requireFinite(List<Point> points, Location place) {
        for (Point point : points) {
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw input.failure(GisFault.BAD_GEOMETRY.error(point).at(place));
            }
        }
    }

    private static List<Position> positionsOf(Geometry geometry) {
        return Stream.of(geometry.getCoordinates())
                .map(at -> new Position(at.x, at.y, at.getZ()))
                .toList();
    }

    void addGeometry(Geometry geometry, Map<String, String> attributes, Location place) {
        List<List<Position>> lines = new ArrayList<>();
        List<List<Position>> rings = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (part instanceof GeometryCollection || part.isEmpty()) {
                return;
            }
            switch (part.getDimension()) {
                case 0 -> add(positionsOf(part), attributes, place);
                case 1 -> lines.add(positionsOf(part));
                default -> {
                    Geometry boundary = part.getBoundary();
                    IntStream.range(0, boundary.getNumGeometries())
                            .forEach(i -> rings.add(positionsOf(boundary.getGeometryN(i))));
                }
            }
        });
        addArea(rings, attributes, place);
        addLines(lines, attributes, place);
        if (geometry.isEmpty()) {
            addWithoutShape(attributes, place);
        }
    }

    /** The layers of a file that the user has chosen, or all of them. A chosen one that the file lacks is an error. */
    List<String> chosenAmong(List<String> layers) {
        List<String> wanted = input.parameters().list("layers");
        wanted.stream()
                .filter(name -> layers.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .ifPresent(name -> {
                    throw input.failure(GisFault.NO_SUCH_LAYER.error(
                            Names.shortened(name), Names.shortened(String.join(", ", layers))));
                });
        return layers.stream()
                .filter(name -> wanted.isEmpty() || wanted.stream().anyMatch(name::equalsIgnoreCase))
                .toList();
    }

    /**
     * Ends the features that were added since the layer before. The name may say what they are.
     */
    void endLayer(String name, int itsEpsg) {
        Matcher kind = KIND.matcher(name);
        epsg = epsg == 0 ? itsEpsg : epsg;

        List<Feature> layer = list.subList(layerStart, list.size());

        if (kind.matches()) {
            layer.replaceAll(feature -> feature.points().isEmpty()
                    ? feature
                    : feature.marked(Feature.Marks.KIND, kind.group(1).toLowerCase(Locale.ROOT)));
        }
        if (layer.stream().flatMap(feature -> feature.heights().stream()).allMatch(height -> height == 0)) {
            // Many programs write a Z of zero for none.
            layer.replaceAll(
                    feature -> new Feature(feature.points(), List.of(), feature.attributes(), feature.place()));
        }
        int code = Crs.given(input.parameters(), Crs.FROM).orElse(itsEpsg);
        layers.add(new GisLayer(
                input.file(),
                name,
                code,
                code == 0 ? units : Crs.unitsOf(code),
                List.copyOf(layer),
                List.copyOf(areas),
                numbers));
        areas.clear();
        layerStart = list.size();
    }

    /** Each layer in its own coordinate system. */
    List<GisLayer> layers() {
        if (skipped > 0) {
            input.report(GisFault.SHAPES_SKIPPED.warning(skipped));
        }
        return List.copyOf(layers);
    }

    /** Ends the only layer of a file, which is named after it. */
    void endFile(int itsEpsg) {
        endLayer(ShapefileReader.stem(input.file()), itsEpsg);
    }

    /**
     * The code of a coordinate system in well-known text. For one that has none it warns, keeps the unit, and returns
     * zero.
     */
    int identify(String text) {
        int code = WktIdentifier.codeOf(text);
        String unit = text.substring(Math.max(text.lastIndexOf("UNIT["), 0)).toLowerCase(Locale.ROOT);
        units = unit.contains("degree")
                ? MapUnits.DEGREES
                : unit.contains("foot") ? MapUnits.FEET : unit.contains("\"m") ? MapUnits.METERS : MapUnits.NONE;
        if (code == 0 && input.parameters().text(Crs.FROM).isEmpty()) {
            input.report(GisFault.UNREAD_PROJECTION.warning(Names.shortened(Crs.nameIn(text))));
        }
        return code;
    }

    void requireRoom(long count) {
        if (count > InputLimits.ELEMENTS) {
            throw input.failure(FormatFault.TOO_MANY_ELEMENTS.error(InputLimits.ELEMENTS));
        }
    }

    /** Refuses a text with too many features before it is held in memory, by counting words that each has once. */
    void requireRoomFor(String... marks) throws IOException {
        input.requireSmall();
        long count = 0;
        try (InputStream stream = Files.newInputStream(input.content())) {
            // A word that straddles two blocks is missed here, and is counted later with the features.
            for (byte[] block = stream.readNBytes(1 << 20); block.length > 0; block = stream.readNBytes(1 << 20)) {
                String text = new String(block, ISO_8859_1);
                for (String mark : marks) {
                    for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
                        count++;
                    }
                }
                requireRoom(count);
            }
        }
    }

    /** Adds them to the model. */
    Network build() {
        if (list.isEmpty()) {
            throw input.failure(GisFault.NO_FEATURES.error());
        }
        skipped += layers.stream().mapToInt(layer -> layer.areas().size()).sum();
        if (skipped > 0) {
            input.report(GisFault.SHAPES_SKIPPED.warning(skipped));
        }
        NetworkMap map = input.network().getMap();
        int source = Crs.given(input.parameters(), Crs.FROM).orElse(epsg);
        int target = input.isAdded() && map.getEpsg() != 0 && source != 0
                ? map.getEpsg()
                : Crs.given(input.parameters(), Crs.TO).orElse(source);
        UnaryOperator<Point> projection = Crs.projection(source, target, input::failure);
        if (map.getEpsg() == 0 && (target != 0 || map.getUnits() == MapUnits.NONE)) {
            map.setEpsg(target);
            map.setUnits(target == 0 ? units : Crs.unitsOf(target));
        }
        list.clear();
        layers.forEach(
                layer -> layer.projectedTo(source).features().forEach(feature -> list.add(feature.moved(projection))));
        layers.clear();
        new NetworkBuilder(input, list, numbers, source == 0 ? units : Crs.unitsOf(source)).build();
        numbers.report(input::report);
        return input.network();
    }
}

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
        for (Point point : points) {
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw input.failure(GisFault.BAD_GEOMETRY.error(point).at(place));
            }
        }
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

    /** Adds the points and the lines of a geometry, and counts its polygons as skipped. */
    void addGeometry(Geometry geometry, Map<String, String> attributes, Location place) {
        List<List<Position>> lines = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (part instanceof GeometryCollection || part.isEmpty()) {
                return;
            }
            List<Position> positions = Stream.of(part.getCoordinates())
                    .map(at -> new Position(at.x, at.y, at.getZ()))
                    .toList();
            switch (part.getDimension()) {
                case 0 -> add(positions, attributes, place);
                case 1 -> lines.add(positions);
                default -> skipped++;
            }
        });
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
     * Ends the features that were added since the layer before. The name may say what they are, and they are brought
     * into the coordinate system of the first layer that has one.
     */
    void endLayer(String name, int itsEpsg) {
        Matcher kind = KIND.matcher(name);
        epsg = epsg == 0 ? itsEpsg : epsg;
        UnaryOperator<Point> projection = Crs.projection(itsEpsg == 0 ? epsg : itsEpsg, epsg, input::failure);
        List<Feature> layer = list.subList(layerStart, list.size());
        layer.replaceAll(feature -> feature.moved(projection));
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
        layerStart = list.size();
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
        list.replaceAll(feature -> feature.moved(projection));
        new NetworkBuilder(input, list, numbers, source == 0 ? units : Crs.unitsOf(source)).build();
        numbers.report(input::report);
        return input.network();
    }
}

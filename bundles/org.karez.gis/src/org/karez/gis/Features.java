package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.karez.io.file.InputLimits;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Input;
import org.karez.io.text.NumberStyle;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;

/** The features of a file, as its reader finds them. */
final class Features {
    final List<Feature> list = new ArrayList<>();
    final Input input;
    final NumberStyle numbers;
    /** The coordinate system that the file names, or zero. */
    int epsg;

    MapUnits units = MapUnits.NONE;
    int skipped;

    Features(Input input) {
        this.input = input;
        numbers = new NumberStyle(input.file().toString());
    }

    /**
     * Parts that join end to end become one line. Others are separate lines, which share no stated length or end nodes.
     */
    void addLines(List<List<Point>> parts, Map<String, String> attributes, Location place) {
        List<List<Point>> lines = new ArrayList<>();
        for (List<Point> part : parts) {
            if (part.size() < 2) {
                skipped++;
            } else if (!lines.isEmpty() && lines.getLast().getLast().equals(part.getFirst())) {
                lines.getLast().addAll(part.subList(1, part.size()));
            } else {
                lines.add(new ArrayList<>(part));
            }
        }
        Map<String, String> shared = new LinkedHashMap<>(attributes);
        if (lines.size() > 1) {
            shared.put(ColumnMapping.PART, ColumnMapping.PART);
        }
        lines.forEach(line -> add(line, shared, place));
    }

    void add(List<Point> points, Map<String, String> attributes, Location place) {
        for (Point point : points) {
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw input.failure(GisFault.BAD_GEOMETRY.error(point).at(place));
            }
        }
        list.add(new Feature(points, attributes, place));
        requireRoom(list.size());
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
        list.replaceAll(feature ->
                new Feature(feature.points().stream().map(projection).toList(), feature.attributes(), feature.place()));
        new NetworkBuilder(input, list, numbers).build();
        numbers.report(input::report);
        return input.network();
    }
}

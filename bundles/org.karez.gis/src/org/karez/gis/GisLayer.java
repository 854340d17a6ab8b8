package org.karez.gis;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.karez.io.text.NumberStyle;
import org.karez.model.MapUnits;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;

/**
 * One layer of a GIS file, drawing or table, before anything is made of it.
 *
 * @param epsg its coordinate system, or zero if the file names none
 * @param numbers reads the numbers in its attributes, with the file's decimal mark
 */
public record GisLayer(
        Path file,
        String name,
        int epsg,
        MapUnits units,
        List<Feature> features,
        List<Area> areas,
        NumberStyle numbers) {
    /** The headings of its attributes, in the file's order. */
    public List<String> columns() {
        Set<String> columns = new LinkedHashSet<>();
        features.forEach(feature -> columns.addAll(feature.attributes().keySet()));
        areas.forEach(area -> columns.addAll(area.attributes().keySet()));
        columns.removeAll(Feature.Marks.ALL);
        return List.copyOf(columns);
    }

    /** The number of features as a GIS counts them, with the separate parts of a line as one. */
    public int recordCount() {
        Set<Map<String, String>> multipart = Collections.newSetFromMap(new IdentityHashMap<>());
        return areas.size()
                + (int) features.stream()
                        .filter(feature -> !feature.isPart() || multipart.add(feature.attributes()))
                        .count();
    }

    /** Empty if it has no shapes. */
    public Optional<Box> extent() {
        return Stream.concat(
                        features.stream().map(Feature::points), areas.stream().flatMap(area -> area.rings().stream()))
                .flatMap(points -> Box.around(points).stream())
                .reduce(Box::union);
    }

    /** Whether it is in degrees, or has no unit and spans no more than a utility would in degrees. */
    public boolean looksLikeDegrees() {
        return units == MapUnits.DEGREES
                || (units == MapUnits.NONE
                        && extent().filter(box -> box.corners().stream().allMatch(Crs::isDegrees)
                                        && Math.max(box.width(), box.height()) < 3)
                                .isPresent());
    }

    public boolean hasColumn(String heading) {
        return Stream.concat(
                        features.stream().map(Feature::attributes),
                        areas.stream().map(Area::attributes))
                .anyMatch(row -> row.containsKey(heading));
    }

    /** Its polygons, and its closed lines, which is how a drawing has them. */
    public List<Area> outlines() {
        return Stream.concat(
                        areas.stream(),
                        features.stream()
                                .filter(line -> line.points().size() > 3
                                        && line.points()
                                                .getFirst()
                                                .equals(line.points().getLast()))
                                .map(line -> new Area(List.of(line.points()), line.attributes(), line.place())))
                .toList();
    }

    /** The same coordinates, taken to be in a coordinate system. */
    public GisLayer assigned(int code) {
        return new GisLayer(file, name, code, Crs.unitsOf(code), features, areas, numbers);
    }

    /** The layer in another coordinate system. If either system is unknown, the coordinates stay as they are. */
    public GisLayer projectedTo(int target) {
        if (epsg == 0 || target == 0 || epsg == target) {
            return this;
        }
        UnaryOperator<Point> projection =
                Crs.projection(epsg, target, problem -> new ProblemException(problem.at(Location.of(file))));
        return new GisLayer(
                file,
                name,
                target,
                Crs.unitsOf(target),
                features.stream().map(feature -> feature.moved(projection)).toList(),
                areas.stream().map(area -> area.moved(projection)).toList(),
                numbers);
    }
}

package org.karez.gis;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;

/**
 * A polygon with its attributes, as a file gives it.
 *
 * @param rings the outlines of its parts and of their holes, in any order
 */
public record Area(List<List<Point>> rings, Map<String, String> attributes, Location place) {
    /** A point is inside if a ray from it crosses the rings an odd number of times. */
    public boolean contains(Point point) {
        boolean inside = false;
        for (List<Point> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Point a = ring.get(i);
                Point b = ring.get((i + 1) % ring.size());
                inside ^= (a.y() > point.y()) != (b.y() > point.y())
                        && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
            }
        }
        return inside;
    }

    Area moved(UnaryOperator<Point> projection) {
        return new Area(
                rings.stream()
                        .map(ring -> ring.stream().map(projection).toList())
                        .toList(),
                attributes,
                place);
    }
}

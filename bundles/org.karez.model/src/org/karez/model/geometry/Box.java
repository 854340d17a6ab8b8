package org.karez.model.geometry;

import java.util.Collection;
import java.util.Optional;

/** A rectangle on the map, whose y grows upwards. */
public record Box(double left, double bottom, double right, double top) {
    public static Box between(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    /** Empty for no points. */
    public static Optional<Box> around(Collection<Point> points) {
        return points.stream().map(point -> between(point, point)).reduce(Box::union);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }
}

package org.karez.model.geometry;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.karez.model.extension.Internal;

/** A rectangle on the map, whose y grows upwards. */
@Internal
public record Box(double left, double bottom, double right, double top) {
    public static Box between(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    /** The bounding box of some points; empty if there are none. */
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

    /** The box between two corners; empty if either is null, or if it would have no width or no height. */
    public static Optional<Box> spanning(Point a, Point b) {
        return Optional.ofNullable(a == null || b == null ? null : between(a, b))
                .filter(box -> box.width() > 0 && box.height() > 0);
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    /** Anticlockwise from the lower left. */
    public List<Point> corners() {
        return List.of(new Point(left, bottom), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    public boolean contains(Box other) {
        return equals(union(other));
    }
}

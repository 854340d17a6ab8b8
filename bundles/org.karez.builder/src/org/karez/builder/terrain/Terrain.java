package org.karez.builder.terrain;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.karez.model.geometry.Point;

/** A surface that gives the ground level at points of its own coordinate system, in its own unit. */
public interface Terrain {
    /**
     * The level at one point.
     *
     * @param level NaN if the surface has none there
     * @param gap which cell has no data, or null
     */
    record Sample(double level, String gap) {
        static final Sample OUTSIDE = new Sample(Double.NaN, null);
    }

    /** A point may be null. The progress may throw to cancel. */
    List<Sample> at(List<Point> points, DoubleConsumer progress);

    /** Zero if the file names none. */
    int epsg();

    /** The unit of its levels, if the file states one. */
    default Optional<String> unit() {
        return Optional.empty();
    }
}

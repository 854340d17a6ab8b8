package org.karez.basemap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.gis.CoordinateSystem;
import org.karez.gis.Crs;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Transforms between coordinate systems, where a position that one of them lacks is no error. */
public final class Projections {
    static final int WEB_MERCATOR = 3857;

    private Projections() {}

    /** A project's system, or zero. A map in degrees that names none is taken to be on WGS 84, as in exports. */
    public static int systemOf(Network network) {
        NetworkMap map = network.getMap();
        return map.getEpsg() == 0 && map.getUnits() == MapUnits.DEGREES ? Crs.WGS84 : map.getEpsg();
    }

    /**
     * It gives null for a position that cannot be transformed, and changes nothing if either system is zero. For one
     * thread.
     */
    public static UnaryOperator<Point> between(int from, int to) {
        if (from == 0 || to == 0 || from == to) {
            return UnaryOperator.identity();
        }
        UnaryOperator<Point> projection = Crs.projection(from, to, ProblemException::new);
        return point -> {
            try {
                return projection.apply(point);
            } catch (ProblemException e) {
                return null;
            }
        };
    }

    /**
     * As {@link #between}, but also null where the way back does not lead to within a tolerance of the start. Far from
     * its origin, a projection's formulas give numbers that mean nothing.
     */
    static UnaryOperator<Point> checked(int from, int to, double tolerance) {
        UnaryOperator<Point> forward = between(from, to);
        UnaryOperator<Point> backward = between(to, from);
        return point -> {
            Point there = forward.apply(point);
            Point back = there == null ? null : backward.apply(there);
            return back != null && back.distanceTo(point) <= tolerance ? there : null;
        };
    }

    /** About a metre, in a system's unit. */
    static double metreIn(int epsg) {
        return epsg != 0 && Crs.unitsOf(epsg) == MapUnits.DEGREES ? 1e-5 : 1;
    }

    /** The bounds of what can be transformed of a box, from a grid of points over it. */
    static Optional<Box> bounds(Box box, UnaryOperator<Point> transform) {
        Affine grid = Affine.filling(box, 8, 8);
        return Box.around(IntStream.range(0, 81)
                .mapToObj(i -> transform.apply(grid.apply(new Point(i % 9, Math.floorDiv(i, 9)))))
                .filter(Objects::nonNull)
                .toList());
    }

    /** A warning if the shift between two systems' datums is not known. */
    static Optional<Problem> datumWarning(int from, int to) {
        List<CoordinateSystem> both = Stream.of(from, to)
                .flatMap(code -> CoordinateSystem.withCode(code).stream())
                .toList();
        return both.size() < 2 || both.getFirst().sharesDatumWith(both.getLast())
                ? Optional.empty()
                : both.stream()
                        .filter(system -> !system.hasDatumShift())
                        .findFirst()
                        .map(system -> BaseMapFault.NO_DATUM_SHIFT.warning(system.name()));
    }
}

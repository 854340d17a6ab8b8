package org.karez.simulation.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.network.Curve;
import org.karez.solver.network.TimePattern;

/** What every part of a compilation needs. */
final class CompileContext {
    final Network network;
    final Units units;
    final Numbering numbering;

    private final Map<Pattern, TimePattern> patterns = new HashMap<>();

    CompileContext(Network network, Numbering numbering) {
        this.network = network;
        this.numbering = numbering;
        units = Units.of(network);
    }

    /** A typed value in the solver's units. */
    double convert(double value, Quantity quantity) {
        return value / units.scale(quantity);
    }

    double elevation(Node node) {
        double typed = node instanceof Junction junction
                ? junction.getElevation()
                : node instanceof Tank tank ? tank.getElevation() : ((Reservoir) node).getHead();
        return convert(typed, Quantity.LENGTH);
    }

    /** Compiles a pattern. Null, or a pattern with no multipliers, gives the constant one. */
    TimePattern pattern(Pattern pattern) {
        if (pattern == null || pattern.getMultipliers().isEmpty()) {
            return TimePattern.CONSTANT;
        }
        return patterns.computeIfAbsent(
                pattern,
                key -> new TimePattern(key.getMultipliers().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
    }

    /** Compiles a curve, or returns null if there is none. */
    Curve curve(org.karez.model.Curve curve, Quantity x, Quantity y) {
        return curve == null ? null : curve(curve.getPoints(), x, y);
    }

    Curve curve(List<Point> points, Quantity x, Quantity y) {
        return new Curve(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                units.scale(x),
                units.scale(y));
    }
}

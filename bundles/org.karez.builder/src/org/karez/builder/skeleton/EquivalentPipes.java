package org.karez.builder.skeleton;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.text.Numbers;
import org.karez.model.units.Fluid;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * Sizes one pipe to lose as much head as several. It keeps the roughness of one of them, and its diameter is solved for
 * at a reference flow. Where head loss is one power of the flow, the result holds at every flow.
 */
final class EquivalentPipes {
    /** One metre per second, in feet per second. */
    private static final double REFERENCE_VELOCITY = 1 / Units.METRES_PER_FOOT;

    /** Head loss is near to these powers of the flow and of the diameter under every formula. */
    private static final double FLOW_POWER = 2;

    private static final double DIAMETER_POWER = -5;
    private static final int DIGITS = 8;
    private static final int MAXIMUM_TRIALS = 200;
    private static final double TOLERANCE = 1e-11;

    /** In the model's units. */
    record Size(double length, double diameter, double minorLoss) {
        void applyTo(Pipe pipe) {
            pipe.setLength(length);
            pipe.setDiameter(diameter);
            pipe.setMinorLoss(minorLoss);
        }
    }

    private final Units units;
    private final double viscosity;

    EquivalentPipes(Network network) {
        units = Units.of(network);
        viscosity = Fluid.relativeViscosity(network) * Fluid.VISCOSITY;
    }

    private HeadLoss lawOf(Pipe pipe) {
        return new HeadLoss(
                units.formula(),
                viscosity,
                pipe.getLength() / units.scale(Quantity.LENGTH),
                pipe.getDiameter() / units.scale(Quantity.DIAMETER),
                pipe.getRoughness() / units.scale(Quantity.ROUGHNESS),
                pipe.getMinorLoss());
    }

    /** The flow at which the narrowest of some pipes has the reference velocity. */
    private static double referenceFlow(List<HeadLoss> laws) {
        return REFERENCE_VELOCITY
                * laws.stream().mapToDouble(HeadLoss::area).min().orElseThrow();
    }

    /** Friction and minor losses are each added up. Empty if no diameter gives the sum. */
    Optional<Size> inSeries(List<Pipe> pipes, Pipe main) {
        List<HeadLoss> laws = pipes.stream().map(this::lawOf).toList();
        double flow = referenceFlow(laws);
        double length = pipes.stream().mapToDouble(Pipe::getLength).sum();
        HeadLoss equivalent = sized(
                lawOf(main),
                length / units.scale(Quantity.LENGTH),
                flow,
                laws.stream().mapToDouble(law -> law.friction(flow)).sum());
        double minor = laws.stream()
                .mapToDouble(law -> law.minorLoss() * law.velocityHead(flow))
                .sum();
        return size(length, equivalent, minor / equivalent.velocityHead(flow));
    }

    /** For each node of a chain, the share of the chain's head loss that lies before it. */
    double[] lossShares(List<Pipe> pipes) {
        List<HeadLoss> laws = pipes.stream().map(this::lawOf).toList();
        double flow = referenceFlow(laws);
        double[] losses = new double[pipes.size() + 1];
        for (int i = 0; i < laws.size(); i++) {
            losses[i + 1] = losses[i] + laws.get(i).total(flow);
        }
        return DoubleStream.of(losses).map(loss -> loss / losses[pipes.size()]).toArray();
    }

    /**
     * The diameter matches the pipes' friction, and the minor loss makes up the rest, at the head loss that the main
     * pipe has at the reference velocity.
     */
    Optional<Size> inParallel(List<Pipe> pipes, Pipe main) {
        List<HeadLoss> laws = pipes.stream().map(this::lawOf).toList();
        HeadLoss mainLaw = lawOf(main);
        double start = REFERENCE_VELOCITY * mainLaw.area();
        double head = mainLaw.total(start);
        double frictionFlow = laws.stream()
                .mapToDouble(law -> solve(law::friction, head, start, FLOW_POWER))
                .sum();
        HeadLoss equivalent = sized(mainLaw, mainLaw.length(), frictionFlow, head);
        if (pipes.stream().allMatch(pipe -> pipe.getMinorLoss() == 0)) {
            return size(main.getLength(), equivalent, 0);
        }
        double flow = laws.stream()
                .mapToDouble(law -> solve(law::total, head, start, FLOW_POWER))
                .sum();
        return size(
                main.getLength(),
                equivalent,
                Math.max(head - equivalent.friction(flow), 0) / equivalent.velocityHead(flow));
    }

    private static HeadLoss sized(HeadLoss law, double length, double flow, double friction) {
        return law.resized(
                length,
                solve(
                        diameter -> law.resized(length, diameter).friction(flow),
                        friction,
                        law.diameter(),
                        DIAMETER_POWER));
    }

    /** Solves f(x) = target for a function that is near to a power of x. Returns NaN if that does not converge. */
    private static double solve(DoubleUnaryOperator function, double target, double start, double power) {
        double x = start;
        for (int trial = 0; trial < MAXIMUM_TRIALS; trial++) {
            double ratio = target / function.applyAsDouble(x);
            if (Math.abs(ratio - 1) < TOLERANCE) {
                return x;
            }
            x *= Math.pow(ratio, 1 / power);
        }
        return Double.NaN;
    }

    private Optional<Size> size(double length, HeadLoss equivalent, double minorLoss) {
        double diameter = equivalent.diameter() * units.scale(Quantity.DIAMETER);
        return diameter > 0 && Double.isFinite(length + diameter + minorLoss)
                ? Optional.of(new Size(
                        OutflowMoves.rounded(length),
                        Numbers.rounded(diameter, DIGITS),
                        Numbers.rounded(minorLoss, DIGITS)))
                : Optional.empty();
    }
}

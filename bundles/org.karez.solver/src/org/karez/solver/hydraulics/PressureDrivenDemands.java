package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.math.FixedPower;
import org.karez.solver.network.Junctions;
import org.karez.solver.sparse.SparseSystem;

/**
 * Wagner's law: q = D ((p - minimum) / (required - minimum))^e, solved for p, with barriers at no flow and at the full
 * demand D. A junction whose demand is not positive keeps it, whatever the pressure.
 */
final class PressureDrivenDemands extends PressureDependentOutflows {
    /** No trial moves a flow by more than this share of its demand. */
    private static final double LONGEST_STEP = 0.4;

    private final double range;
    private final double exponent;
    private final FixedPower share;
    private final FixedPower slope;
    private final double[] demand;

    PressureDrivenDemands(State state, Junctions.PressureDriven law) {
        super(state, state.solver.outflowLaws.consumers(), law.minimumPressure());
        range = law.requiredPressure() - law.minimumPressure();
        exponent = law.exponent();
        share = state.solver.outflowLaws.demandShare();
        slope = state.solver.outflowLaws.demandSlope();
        demand = new double[flow.length];
    }

    /** Resets the flows to the full demands, as at the start of every hydraulic time. */
    void begin() {
        for (int i = 0; i < flow.length; i++) {
            demand[i] = state.demand[row[i]];
            flow[i] = demand[i];
        }
    }

    @Override
    double startFlow(int i) {
        return demand[i];
    }

    @Override
    void linearise(SparseSystem system) {
        double perExponent = 1 / exponent;
        for (int i = 0; i < flow.length; i++) {
            if (demand[i] > 0) {
                double q = flow[i];
                double perDemand = 1 / demand[i];
                double size = exponent > 1 && q == 0 ? NumericLimits.TRICKLE : Math.abs(q);
                double lossPerFlow = range * slope.of(size * perDemand) * perDemand;
                double excess = q - demand[i];
                addOneWayTangent(
                        i,
                        lossPerFlow * q + barrier(excess),
                        lossPerFlow * perExponent + barrierGradient(excess),
                        system);
            }
        }
    }

    @Override
    void update(double relaxation, FlowChanges changes) {
        for (int i = 0; i < flow.length; i++) {
            if (demand[i] > 0) {
                double change = relaxation * newtonStep(i);
                double limit = LONGEST_STEP * demand[i];
                if (Math.abs(change) > limit) {
                    change = Math.copySign(limit, change);
                }
                move(i, change);
                changes.addAtNode(junction[i], flow[i], change);
            }
        }
    }

    @Override
    boolean hasSettled() {
        for (int i = 0; i < flow.length; i++) {
            double pressure = pressure(i);
            double met = pressure <= 0 ? 0 : pressure >= range ? 1 : share.of(pressure / range);
            if (demand[i] > 0 && Math.abs(met * demand[i] - flow[i]) > NumericLimits.OUTFLOW_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** The total demand that is not delivered. */
    double deficit() {
        double deficit = 0;
        for (int i = 0; i < flow.length; i++) {
            if (flow[i] < demand[i]) {
                deficit += demand[i] - flow[i];
            }
        }
        return deficit;
    }

    /** Adds the junctions that are short of water to the result of balancing. */
    Balance describe(Balance.Verdict verdict, int trials, double flowChange) {
        int count = 0;
        double wanted = 0;
        double lacking = 0;
        for (int i = 0; i < flow.length; i++) {
            if (flow[i] + NumericLimits.OUTFLOW_TOLERANCE < demand[i]) {
                count++;
                wanted += demand[i];
                lacking += demand[i] - flow[i];
            }
        }
        return new Balance(verdict, trials, flowChange, count, count == 0 ? 0 : lacking / wanted, List.of());
    }
}

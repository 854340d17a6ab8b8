package org.karez.solver.hydraulics;

import java.util.Arrays;
import org.karez.solver.sparse.SparseSystem;

/**
 * Outflows that depend on pressure. Each is an opening: a virtual link from a junction to a fixed head, which adds only
 * a diagonal term to the equations.
 */
abstract class PressureDependentOutflows {
    private static final double BARRIER_SLOPE = 1e9;
    private static final double BARRIER_ROUNDING = 1e-6;

    /** Beyond this the rounding of the barrier's corner is lost in a double. */
    private static final double SHARP = 1e6;

    final State state;
    final int[] junction;

    /** The junctions' places in the kernel's arrays. */
    final int[] row;

    final double[] flow;

    /** The head at which nothing flows. */
    final double[] baseHead;

    private final double[] headLoss;
    private final double[] conductance;

    PressureDependentOutflows(State state, int[] junction, double basePressure) {
        this.state = state;
        this.junction = junction;
        row = new int[junction.length];
        flow = new double[junction.length];
        baseHead = new double[junction.length];
        headLoss = new double[junction.length];
        conductance = new double[junction.length];
        for (int i = 0; i < junction.length; i++) {
            row[i] = state.slot(junction[i]);
            baseHead[i] = state.network.elevation()[junction[i]] + basePressure;
        }
    }

    /** The flow that balancing starts from. */
    abstract double startFlow(int i);

    final void restart() {
        for (int i = 0; i < flow.length; i++) {
            flow[i] = startFlow(i);
        }
    }

    /** Linearises each opening's law, and adds it to the equations. */
    abstract void linearise(SparseSystem system);

    /** Updates the flows from the new heads. */
    abstract void update(double relaxation, FlowChanges changes);

    /** Whether each flow is near enough to what its pressure gives. */
    abstract boolean hasSettled();

    final double pressure(int i) {
        return state.head[row[i]] - baseHead[i];
    }

    final void addTangent(int i, double loss, double gradient, SparseSystem system) {
        double reciprocal = 1 / gradient;
        headLoss[i] = loss;
        conductance[i] = reciprocal;
        system.diagonal[row[i]] += reciprocal;
        system.rightSide[row[i]] += (loss + baseHead[i]) * reciprocal;
    }

    /** Adds an opening's linearised law, with a steep barrier against backflow into the network. */
    final void addOneWayTangent(int i, double loss, double gradient, SparseSystem system) {
        double excess = -flow[i];
        addTangent(i, loss - barrier(excess), gradient + barrierGradient(excess), system);
    }

    /** The flow change that the linearised law gives at the new head. */
    final double newtonStep(int i) {
        return (pressure(i) - headLoss[i]) * conductance[i];
    }

    final void move(int i, double change) {
        flow[i] += change;
        state.outflow[row[i]] += change;
    }

    final double total() {
        double total = 0;
        for (double q : flow) {
            total += q;
        }
        return total;
    }

    /** The total flow of the openings at a junction. The openings must be sorted by junction. */
    final double at(int node) {
        int found = Arrays.binarySearch(junction, node);
        double sum = 0;
        for (int i = Math.max(found - 1, 0); found >= 0 && i <= found + 1 && i < flow.length; i++) {
            sum += junction[i] == node ? flow[i] : 0;
        }
        return sum;
    }

    /** Takes over the flows of the openings that an earlier run also had. Both must be sorted by junction. */
    final void continueFrom(PressureDependentOutflows earlier) {
        for (int i = 0, old = 0; i < flow.length; i++) {
            while (old < earlier.flow.length && earlier.junction[old] < junction[i]) {
                old++;
            }
            if (old < earlier.flow.length && earlier.junction[old] == junction[i]) {
                flow[i] = flow[i] == 0 || earlier.flow[old] == 0 ? flow[i] : earlier.flow[old];
                old++;
            }
        }
    }

    /** A head loss that is zero up to a flow limit and very steep beyond it, with the corner rounded to a hyperbola. */
    static double barrier(double excess) {
        double ramp = BARRIER_SLOPE * excess;
        return ramp < -SHARP ? 0 : (ramp + Math.sqrt(ramp * ramp + BARRIER_ROUNDING)) / 2;
    }

    static double barrierGradient(double excess) {
        double ramp = BARRIER_SLOPE * excess;
        return ramp < -SHARP ? 0 : BARRIER_SLOPE / 2 * (1 + ramp / Math.sqrt(ramp * ramp + BARRIER_ROUNDING));
    }
}

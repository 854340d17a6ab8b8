package org.karez.solver.hydraulics;

import java.util.Arrays;
import org.karez.solver.sparse.SparseSystem;

/**
 * Outflows that depend on pressure. Each is a link of its own from a junction to a fixed head, and so adds nothing to
 * the equations but a term on their diagonal.
 */
abstract class Openings {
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

    Openings(State state, int[] junction, double basePressure) {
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

    /** Adds the tangent of each opening's law to the equations. */
    abstract void linearise(SparseSystem system);

    /** Moves the flows to where their tangents meet the new heads. */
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

    /** Adds a tangent with a steep wall against flow into the network. */
    final void addOneWayTangent(int i, double loss, double gradient, SparseSystem system) {
        double excess = -flow[i];
        addTangent(i, loss - barrier(excess), gradient + barrierGradient(excess), system);
    }

    /** The change of flow that the tangent asks for at the new head. */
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

    /** The flow of all openings at a junction. They must be in the order of their junctions. */
    final double at(int node) {
        int found = Arrays.binarySearch(junction, node);
        double sum = 0;
        for (int i = Math.max(found - 1, 0); found >= 0 && i <= found + 1 && i < flow.length; i++) {
            sum += junction[i] == node ? flow[i] : 0;
        }
        return sum;
    }

    /** Openings that were there before go on from their flows. Both must be in the order of their junctions. */
    final void continueFrom(Openings earlier) {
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

    /** A loss that is nil up to a limit of flow and very steep beyond it, with the corner rounded to a hyperbola. */
    static double barrier(double excess) {
        double ramp = BARRIER_SLOPE * excess;
        return ramp < -SHARP ? 0 : (ramp + Math.sqrt(ramp * ramp + BARRIER_ROUNDING)) / 2;
    }

    static double barrierGradient(double excess) {
        double ramp = BARRIER_SLOPE * excess;
        return ramp < -SHARP ? 0 : BARRIER_SLOPE / 2 * (1 + ramp / Math.sqrt(ramp * ramp + BARRIER_ROUNDING));
    }
}

package org.karez.solver.hydraulics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.solver.sparse.SparseSystem;

/**
 * The outflows of devices. Such a law may be flat, steep and flat again, and Newton's method would leap from one flat
 * part to the other for ever. So each tangent is taken where the law meets the line of what the network can supply at
 * that junction, which is estimated from one trial to the next. The weakest estimate is kept, as it errs towards short
 * steps.
 */
final class Outlets extends Openings {
    private static final int HALVINGS = 40;
    private static final int FREE_TRIALS = 12;

    private final List<Devices.Outlet> outlets;
    /** Where each tangent was taken, and the tangent. */
    private final double[] anchor;

    private final Devices.Slope[] tangent;
    private final double[] lastPressure;
    /** How much more flows for each foot that the pressure falls; zero until that is known. */
    private final double[] supply;

    /** How far each anchor moved last, and how far it may move next. */
    private final double[] stride;

    private final double[] reach;
    private int trials;

    Outlets(State state, List<Devices.Outlet> outlets) {
        super(state, outlets.stream().mapToInt(Devices.Outlet::junction).toArray(), 0);
        this.outlets = outlets;
        anchor = new double[flow.length];
        tangent = new Devices.Slope[flow.length];
        lastPressure = new double[flow.length];
        supply = new double[flow.length];
        stride = new double[flow.length];
        reach = new double[flow.length];
    }

    /** The flows of another time say nothing of the supply at this one. */
    void begin() {
        trials = 0;
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        Arrays.fill(supply, 0);
    }

    @Override
    double startFlow(int i) {
        return 0;
    }

    @Override
    void linearise(SparseSystem system) {
        for (int i = 0; i < flow.length; i++) {
            moveAnchor(i, supply[i] == 0 ? pressure(i) : meeting(i));
            tangent[i] = outlets.get(i).outflow(anchor[i]);
            double gradient = Math.max(tangent[i].gradient(), 0);
            system.diagonal[row[i]] += gradient;
            system.rightSide[row[i]] += flow[i] - tangent[i].value() + gradient * (baseHead[i] + anchor[i]);
        }
    }

    /** Outlets can drive each other round in a circle. So in the end an anchor that turns back goes half as far. */
    private void moveAnchor(int i, double target) {
        double wanted = target - anchor[i];
        if (trials > FREE_TRIALS) {
            reach[i] = wanted * stride[i] < 0 ? Math.abs(stride[i]) / 2 : reach[i] * 1.5 + 1e-4;
        }
        stride[i] = Math.clamp(wanted, -reach[i], reach[i]);
        anchor[i] += stride[i];
    }

    private double meeting(int i) {
        double start = pressure(i);
        double gap = flow[i] - outlets.get(i).outflow(start).value();
        double low = Math.min(start, start + gap / supply[i]);
        double high = Math.max(start, start + gap / supply[i]);
        for (int halving = 0; halving < HALVINGS && high - low > 1e-7; halving++) {
            double middle = (low + high) / 2;
            if (outlets.get(i).outflow(middle).value() > flow[i] - supply[i] * (middle - start)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }

    @Override
    void update(double relaxation, FlowChanges changes) {
        for (int i = 0; i < flow.length; i++) {
            double change = relaxation
                    * (tangent[i].value() + Math.max(tangent[i].gradient(), 0) * (pressure(i) - anchor[i]) - flow[i]);
            double fall = lastPressure[i] - pressure(i);
            if (trials > 0 && Math.abs(change) > Limits.OUTFLOW_TOLERANCE && change * fall > 0) {
                supply[i] = supply[i] == 0 ? change / fall : Math.min(supply[i], change / fall);
            }
            lastPressure[i] = pressure(i);
            move(i, change);
            changes.addAtNode(junction[i], flow[i], change);
        }
        trials++;
    }

    @Override
    boolean hasSettled() {
        for (int i = 0; i < flow.length; i++) {
            if (Math.abs(outlets.get(i).outflow(pressure(i)).value() - flow[i]) > Limits.OUTFLOW_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** Only the one at the lowest pressure, as the others may then have no need to. Returns whether any switched. */
    boolean switchOne() {
        return flow.length > 0
                && IntStream.range(0, flow.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(this::pressure))
                        .anyMatch(i -> outlets.get(i).switches(pressure(i)));
    }
}

package org.karez.solver.hydraulics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.solver.sparse.SparseSystem;

/**
 * The outflows of plug-in devices. Such a law may be flat, steep and flat again, and Newton's method would jump between
 * the flat parts without converging. So each law is linearised where it meets the network's supply curve at that
 * junction, whose slope is estimated from one trial to the next. The smallest estimate is kept, as it gives shorter
 * steps.
 */
final class DeviceOutflows extends PressureDependentOutflows {
    private static final int HALVINGS = 40;
    private static final int FREE_TRIALS = 12;

    private final List<Devices.Outlet> outlets;
    /** The pressure at which each law was linearised, with its flow and gradient there. */
    private final double[] anchor;

    private final Devices.Slope[] tangent;
    private final double[] lastPressure;
    /** The slope of the supply curve: extra flow per foot of pressure drop. It is zero until it has been estimated. */
    private final double[] supply;

    /** How far each linearisation point moved last, and how far it may move next. */
    private final double[] stride;

    private final double[] reach;
    private int trials;

    DeviceOutflows(State state, List<Devices.Outlet> outlets) {
        super(state, outlets.stream().mapToInt(Devices.Outlet::junction).toArray(), 0);
        this.outlets = outlets;
        anchor = new double[flow.length];
        tangent = new Devices.Slope[flow.length];
        lastPressure = new double[flow.length];
        supply = new double[flow.length];
        stride = new double[flow.length];
        reach = new double[flow.length];
    }

    /** Discards the supply estimates, which are valid for one hydraulic time only. */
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

    /** Moves a linearisation point. Devices can make each other cycle, so in late trials a reversal halves the step. */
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
            if (trials > 0 && Math.abs(change) > NumericLimits.OUTFLOW_TOLERANCE && change * fall > 0) {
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
            if (Math.abs(outlets.get(i).outflow(pressure(i)).value() - flow[i]) > NumericLimits.OUTFLOW_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** Lets one device switch, lowest pressure first, as the others may then not need to. Returns whether one did. */
    boolean switchOne() {
        return flow.length > 0
                && IntStream.range(0, flow.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(this::pressure))
                        .anyMatch(i -> outlets.get(i).switches(pressure(i)));
    }
}

package org.karez.solver.hydraulics;

import java.util.stream.IntStream;
import org.karez.solver.math.FixedPower;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Pipes;
import org.karez.solver.network.Topology;
import org.karez.solver.sparse.SparseSystem;

/**
 * Leakage through fixed and variable areas (FAVAD): q = 0.6 sqrt(2 g) (A + m p) sqrt(p). A pipe's cracks are shared
 * between the junctions at its ends. Each of these gets two openings, one after the other: q = a p^0.5 and q = b p^1.5.
 */
final class Leaks extends PressureDependentOutflows {

    private static final double START_FLOW = 0.001;
    private static final FixedPower INVERSE_CUBE_ROOT = new FixedPower(-1.0 / 3);

    /** The coefficient, a or b, of each opening; zero for an opening that is not there. */
    private final double[] coefficient;

    /** The junction and the coefficient of each opening. */
    record Cracks(int[] junction, double[] coefficient) {}

    Leaks(State state, Cracks cracks) {
        super(state, cracks.junction, 0);
        coefficient = cracks.coefficient;
        restart();
    }

    @Override
    double startFlow(int i) {
        return coefficient[i] > 0 ? START_FLOW : 0;
    }

    static Cracks cracksOf(HydraulicNetwork network) {
        Topology topology = network.topology();
        Pipes pipes = network.pipes();
        double[] byNode = new double[2 * topology.nodeCount];
        for (int pipe = 0; pipe < pipes.count(); pipe++) {
            int from = topology.from[pipe];
            int to = topology.to[pipe];
            double share = Pipes.LEAK_DISCHARGE * (topology.isJunction(from) && topology.isJunction(to) ? 0.5 : 1);
            byNode[2 * from] += share * pipes.leakArea()[pipe];
            byNode[2 * to] += share * pipes.leakArea()[pipe];
            byNode[2 * from + 1] += share * pipes.leakExpansion()[pipe];
            byNode[2 * to + 1] += share * pipes.leakExpansion()[pipe];
        }
        int[] openings = IntStream.range(0, 2 * topology.junctionCount)
                .filter(i -> byNode[i] > 0 || byNode[i ^ 1] > 0)
                .toArray();
        return new Cracks(
                IntStream.of(openings).map(i -> i / 2).toArray(),
                IntStream.of(openings).mapToDouble(i -> byNode[i]).toArray());
    }

    @Override
    void linearise(SparseSystem system) {
        for (int fixed = 0; fixed < flow.length; fixed += 2) {
            int variable = fixed + 1;
            if (coefficient[fixed] > 0) {
                double lossPerFlow = Math.abs(flow[fixed]) / (coefficient[fixed] * coefficient[fixed]);
                addOneWayTangent(fixed, lossPerFlow * flow[fixed], 2 * lossPerFlow, system);
            }
            if (coefficient[variable] > 0) {
                double size = flow[variable] == 0 ? NumericLimits.TRICKLE : Math.abs(flow[variable]);
                double lossPerFlow = INVERSE_CUBE_ROOT.of(size / coefficient[variable]) / coefficient[variable];
                addOneWayTangent(variable, lossPerFlow * flow[variable], 2.0 / 3 * lossPerFlow, system);
            }
        }
    }

    @Override
    void update(double relaxation, FlowChanges changes) {
        for (int i = 0; i < flow.length; i += 2) {
            double fixedChange = relaxation * newtonStep(i);
            double variableChange = relaxation * newtonStep(i + 1);
            move(i, fixedChange);
            move(i + 1, variableChange);
            changes.addAtNode(junction[i], flow[i] + flow[i + 1], fixedChange + variableChange);
        }
    }

    @Override
    boolean hasSettled() {
        for (int i = 0; i < flow.length; i += 2) {
            double pressure = Math.max(pressure(i), 0);
            double expected = (coefficient[i] + coefficient[i + 1] * pressure) * Math.sqrt(pressure);
            if (Math.abs(expected - flow[i] - flow[i + 1]) > NumericLimits.OUTFLOW_TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}

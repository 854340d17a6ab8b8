package org.karez.solver.hydraulics;

import java.util.Arrays;
import org.karez.solver.network.Junctions;

/** The kernel for a single lane, without vector instructions. */
final class ScalarKernel extends Kernel {
    private HydraulicSolver variant;

    ScalarKernel(HydraulicSolver frame) {
        super(frame, 1);
    }

    @Override
    void load(int lane, HydraulicSolver given) {
        variant = given;
    }

    @Override
    void sumDemands() {
        Junctions.Demands demands = variant.network.junctions().demands();
        int[] junction = demands.junction();
        int[] pattern = demands.pattern();
        double[] baseFlow = demands.baseFlow();
        double multiplier = demands.multiplier();
        double total = 0;
        Arrays.fill(demand, 0);
        for (int category = 0; category < junction.length; category++) {
            double wanted = baseFlow[category] * factor[pattern[category]] * multiplier;
            demand[frame.row[junction[category]]] += wanted;
            if (wanted > 0) {
                total += wanted;
            }
        }
        systemDemand[0] = total;
    }

    @Override
    void takeDemands(boolean[] lanes) {
        System.arraycopy(demand, 0, outflow, 0, demand.length);
    }

    @Override
    void assemble() {
        balancers[0].newton.linearisePipes();
        addLinks();
    }

    private void addLinks() {
        int[] fromRow = frame.fromRow;
        int[] toRow = frame.toRow;
        int[] entry = frame.entry;
        double[] diagonal = system.diagonal;
        double[] offDiagonal = system.offDiagonal;
        double[] rightSide = system.rightSide;
        for (int link = 0; link < flow.length; link++) {
            int from = fromRow[link];
            int to = toRow[link];
            double p = conductance[link];
            double flowAtNoDrop = flow[link] - correction[link];
            diagonal[from] += p;
            diagonal[to] += p;
            offDiagonal[entry[link]] -= p;
            rightSide[from] -= flowAtNoDrop;
            rightSide[to] += flowAtNoDrop;
        }
    }

    @Override
    void solve(int[] singularRows) {
        singularRows[0] = system.solve(head);
    }

    @Override
    void updatePipes(double[] relaxations) {
        double relaxation = relaxations[0];
        if (relaxation == 0) {
            return;
        }
        int[] fromRow = frame.fromRow;
        int[] toRow = frame.toRow;
        double totalFlow = 0;
        double totalChange = 0;
        double largest = 0;
        int largestPipe = 0;
        for (int pipe = 0, pipes = frame.network.topology().firstPump; pipe < pipes; pipe++) {
            double change =
                    relaxation * (conductance[pipe] * (head[fromRow[pipe]] - head[toRow[pipe]]) - correction[pipe]);
            double size = Math.abs(change);
            flow[pipe] += change;
            totalFlow += Math.abs(flow[pipe]);
            totalChange += size;
            if (size > largest) {
                largest = size;
                largestPipe = pipe;
            }
        }
        balancers[0].newton.changes.startFrom(totalFlow, totalChange, largest, largestPipe);
    }
}

package org.karez.solver.hydraulics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.Topology;
import org.karez.solver.network.Valve;
import org.karez.solver.sparse.SparseSystem;

/** One trial of the gradient algorithm: tangents at the present flows, heads from continuity, then new flows. */
final class NewtonStep {
    final FlowChanges changes = new FlowChanges();

    /** The link that {@link #largestHeadError} found. */
    int worstLink;

    private final HydraulicSolver solver;
    private final State state;
    private final Topology topology;
    private final Outflows outflows;
    private final PressureValves pressureValves;
    private final Tangents tangents;
    private final PumpLaw pumpLaw;
    private final ValveLaw valveLaw;
    private final SparseSystem system;

    /** The links that end at a reservoir or a tank. */
    private final int[] storageLinks;

    NewtonStep(HydraulicSolver solver, State state, Outflows outflows, PressureValves pressureValves) {
        this.solver = solver;
        this.state = state;
        this.outflows = outflows;
        this.pressureValves = pressureValves;
        topology = state.topology;
        tangents = new Tangents(topology.linkCount);
        pumpLaw = new PumpLaw(state, tangents);
        valveLaw = new ValveLaw(state, tangents);
        // A zone with no known head is solved as if one closed link tied it to a head of zero.
        system = new SparseSystem(solver.plan, topology.nodeCount, 1 / Limits.BLOCKING);
        storageLinks = IntStream.range(0, topology.linkCount)
                .filter(link -> !topology.isJunction(topology.from[link]) || !topology.isJunction(topology.to[link]))
                .toArray();
    }

    /** Returns a node whose zone has no known head, or {@link SparseSystem#REGULAR}. */
    int solveHeads() {
        lineariseLinks();
        system.clearMatrix();
        outflows.linearise(system);
        assembleLinks();
        for (int link : storageLinks) {
            int from = solver.fromRow[link];
            int to = solver.toRow[link];
            // The row of a known head is spare, and it is the higher of the two.
            system.rightSide[Math.min(from, to)] += tangents.conductance[link] * state.head[Math.max(from, to)];
        }
        pressureValves.pin(system, tangents, solver.entry);
        int row = system.solve(state.head);
        return row == SparseSystem.REGULAR ? row : solver.nodeOfRow[row];
    }

    private void lineariseLinks() {
        solver.pipeLaw.linearise(state.flow, state.closed, tangents);
        pumpLaw.linearise();
        valveLaw.linearise();
    }

    private void assembleLinks() {
        int[] fromRow = solver.fromRow;
        int[] toRow = solver.toRow;
        int[] entry = solver.entry;
        double[] flow = state.flow;
        double[] conductance = tangents.conductance;
        double[] correction = tangents.correction;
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

    /** Moves every flow by this share of what the new heads ask for. */
    void updateFlows(double relaxation) {
        changes.reset();
        updatePipes(relaxation);
        for (int link = topology.firstPump; link < topology.linkCount; link++) {
            double change = relaxation * flowChange(link);
            // A constant-power pump has a second, false solution with its flow reversed.
            if (state.flow[link] + change < 0
                    && topology.isPump(link)
                    && state.network.pump(link).curve() instanceof PumpCurve.ConstantPower) {
                change = -state.flow[link] / 2;
            }
            state.flow[link] += change;
            changes.addAtLink(link, state.flow[link], change);
        }
        outflows.update(relaxation, changes);
        sumStorageInflows();
    }

    /** The same as the loop over other links, with the sums kept in registers. */
    private void updatePipes(double relaxation) {
        double[] flow = state.flow;
        double totalFlow = 0;
        double totalChange = 0;
        double largest = 0;
        for (int pipe = 0; pipe < topology.firstPump; pipe++) {
            double change = relaxation * flowChange(pipe);
            double size = Math.abs(change);
            flow[pipe] += change;
            totalFlow += Math.abs(flow[pipe]);
            totalChange += size;
            if (size > largest) {
                largest = size;
                changes.largestLink = pipe;
            }
        }
        changes.totalFlow = totalFlow;
        changes.totalChange = totalChange;
        changes.largest = largest;
    }

    private double flowChange(int link) {
        double drop = state.head[solver.fromRow[link]] - state.head[solver.toRow[link]];
        return tangents.conductance[link] * drop - tangents.correction[link];
    }

    private void sumStorageInflows() {
        Arrays.fill(state.outflow, topology.junctionCount, topology.nodeCount, 0);
        for (int link : storageLinks) {
            double flow = state.closed[link] ? 0 : state.flow[link];
            if (!topology.isJunction(topology.from[link])) {
                state.outflow[topology.from[link]] -= flow;
            }
            if (!topology.isJunction(topology.to[link])) {
                state.outflow[topology.to[link]] += flow;
            }
        }
    }

    /** The largest gap between a head drop and the loss at the present flow, among links that follow a law of loss. */
    double largestHeadError() {
        lineariseLinks();
        double largest = 0;
        worstLink = 0;
        for (int link = 0; link < topology.linkCount; link++) {
            if (state.closed[link] || regulates(link)) {
                continue;
            }
            double error = Math.abs(flowChange(link)) / tangents.conductance[link];
            if (error > largest) {
                largest = error;
                worstLink = link;
            }
        }
        return largest;
    }

    private boolean regulates(int link) {
        if (!topology.isValve(link) || !state.hasSetting(link)) {
            return false;
        }
        Valve.Kind kind = state.network.valve(link).kind();
        return kind.holdsPressure() || kind == Valve.Kind.FCV;
    }
}

package org.karez.solver.hydraulics;

import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.Topology;
import org.karez.solver.sparse.SparseSystem;

/** The part of a gradient trial that each lane does separately: see {@link Kernel#trial}. */
final class NewtonStep {
    final FlowChanges changes = new FlowChanges();

    /** The link that {@link #largestHeadError} found. */
    int worstLink;

    private final HydraulicSolver solver;
    private final State state;
    private final Topology topology;
    private final JunctionOutflows outflows;
    private final PressureValves pressureValves;
    private final LinkCoefficients coefficients;
    private final PumpLaw pumpLaw;
    private final ValveLaw valveLaw;
    private final SparseSystem system;

    NewtonStep(State state, JunctionOutflows outflows, PressureValves pressureValves) {
        this.state = state;
        this.outflows = outflows;
        this.pressureValves = pressureValves;
        solver = state.solver;
        topology = state.topology;
        system = state.kernel.system;
        coefficients = new LinkCoefficients(state.kernel, state.lane);
        pumpLaw = new PumpLaw(state, coefficients);
        valveLaw = new ValveLaw(state, coefficients);
    }

    void linearisePipes() {
        solver.pipeLaw.linearise(state, coefficients);
    }

    /** Linearises everything but the pipes: outflows, pumps and valves. */
    void lineariseOthers() {
        outflows.linearise(system);
        pumpLaw.linearise();
        valveLaw.linearise();
    }

    /** Adds the fixed heads to the equations: those of reservoirs and tanks, and those that valves hold. */
    void addKnownHeads() {
        for (int link : solver.initialState.storageLinks) {
            int from = solver.fromRow[link];
            int to = solver.toRow[link];
            // A fixed-head node has a spare row, numbered above all junctions, so the lower row is the junction's.
            system.rightSide[state.at(Math.min(from, to))] +=
                    coefficients.conductance(link) * state.head[state.at(Math.max(from, to))];
        }
        pressureValves.pin(system, coefficients, solver.entry);
    }

    /** Updates all flows but those of pipes from the new heads, with a relaxation factor. */
    void updateOthers(double relaxation) {
        for (int link = topology.firstPump; link < topology.linkCount; link++) {
            double flow = state.flow(link);
            double change = relaxation * flowChange(link);
            // A constant-power pump has a second, false solution with its flow reversed.
            if (flow + change < 0
                    && topology.isPump(link)
                    && state.network.pump(link).curve() instanceof PumpCurve.ConstantPower) {
                change = -flow / 2;
            }
            state.setFlow(link, flow + change);
            changes.addAtLink(link, flow + change, change);
        }
        outflows.update(relaxation, changes);
        sumStorageInflows();
    }

    private double flowChange(int link) {
        return coefficients.conductance(link) * state.headDrop(link) - coefficients.correction(link);
    }

    private void sumStorageInflows() {
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            state.outflow[state.at(node)] = 0;
        }
        for (int link : solver.initialState.storageLinks) {
            double flow = state.isClosed(link) ? 0 : state.flow(link);
            if (!topology.isJunction(topology.from[link])) {
                state.outflow[state.at(topology.from[link])] -= flow;
            }
            if (!topology.isJunction(topology.to[link])) {
                state.outflow[state.at(topology.to[link])] += flow;
            }
        }
    }

    /**
     * The maximum difference between a link's head drop and its computed head loss, among links that have a loss law.
     */
    double largestHeadError() {
        linearisePipes();
        pumpLaw.linearise();
        valveLaw.linearise();
        double largest = 0;
        worstLink = 0;
        for (int link = 0; link < topology.linkCount; link++) {
            if (state.isClosed(link) || regulates(link)) {
                continue;
            }
            double error = Math.abs(flowChange(link)) / coefficients.conductance(link);
            if (error > largest) {
                largest = error;
                worstLink = link;
            }
        }
        return largest;
    }

    private boolean regulates(int link) {
        return topology.isValve(link)
                && state.hasSetting(link)
                && state.network.valve(link).kind().regulates();
    }
}

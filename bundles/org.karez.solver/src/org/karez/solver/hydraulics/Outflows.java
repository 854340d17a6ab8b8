package org.karez.solver.hydraulics;

import java.util.Objects;
import java.util.stream.Stream;
import org.karez.solver.network.Junctions;
import org.karez.solver.sparse.SparseSystem;

/** Everything that leaves the network at junctions. Keeps {@link State#outflow} equal to its sum. */
final class Outflows {
    final Emitters emitters;
    final Leaks leaks;
    final Outlets outlets;

    /** Null where demands are met whatever the pressure. */
    final PressureDrivenDemands consumers;

    private final State state;

    /** The kinds that this network has. */
    private final Openings[] present;

    Outflows(State state) {
        this.state = state;
        Junctions junctions = state.network.junctions();
        emitters = new Emitters(state, junctions.emitters());
        leaks = Leaks.of(state);
        outlets = new Outlets(state, state.devices.outlets());
        consumers = junctions.pressureDriven() == null
                ? null
                : new PressureDrivenDemands(state, junctions.pressureDriven());
        present = Stream.of(emitters, consumers, leaks, outlets)
                .filter(Objects::nonNull)
                .filter(openings -> openings.flow.length > 0)
                .toArray(Openings[]::new);
    }

    /** Takes up the demands of a new time. Emitters and leaks go on from their last flows. */
    void begin() {
        System.arraycopy(state.demand, 0, state.outflow, 0, state.demand.length);
        if (consumers != null) {
            consumers.begin();
        }
        addToOutflow(emitters);
        addToOutflow(leaks);
        addToOutflow(outlets);
        outlets.begin();
    }

    private void addToOutflow(Openings openings) {
        for (int i = 0; i < openings.flow.length; i++) {
            state.outflow[openings.row[i]] += openings.flow[i];
        }
    }

    /** Starts the right side of the equations from the outflows, and adds their tangents. */
    void linearise(SparseSystem system) {
        double[] outflow = state.outflow;
        double[] rightSide = system.rightSide;
        for (int row = 0; row < outflow.length; row++) {
            rightSide[row] = -outflow[row];
        }
        for (Openings openings : present) {
            openings.linearise(system);
        }
    }

    void update(double relaxation, FlowChanges changes) {
        for (Openings openings : present) {
            openings.update(relaxation, changes);
        }
    }

    boolean haveSettled() {
        for (Openings openings : present) {
            if (!openings.hasSettled()) {
                return false;
            }
        }
        return true;
    }
}

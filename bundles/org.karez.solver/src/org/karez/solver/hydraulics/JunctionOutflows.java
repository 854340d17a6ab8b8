package org.karez.solver.hydraulics;

import java.util.Objects;
import java.util.stream.Stream;
import org.karez.solver.network.Junctions;
import org.karez.solver.sparse.SparseSystem;

/** Everything that leaves the network at junctions. Keeps {@link State#outflow} equal to its sum. */
final class JunctionOutflows {
    final Emitters emitters;
    final Leaks leaks;
    final DeviceOutflows outlets;

    /** Null where demands are met whatever the pressure. */
    final PressureDrivenDemands consumers;

    /** A draw at one junction besides its demand, which is met whatever the pressure. */
    int extraJunction;

    double extraFlow;
    private final State state;

    /** The kinds of pressure-dependent outflow that this network has. */
    private final PressureDependentOutflows[] present;

    JunctionOutflows(State state) {
        this.state = state;
        Junctions junctions = state.network.junctions();
        emitters = new Emitters(state, junctions.emitters());
        leaks = new Leaks(state, state.solver.initialState.cracks);
        outlets = new DeviceOutflows(state, state.devices.outlets());
        consumers = junctions.pressureDriven() == null
                ? null
                : new PressureDrivenDemands(state, junctions.pressureDriven());
        present = Stream.of(emitters, consumers, leaks, outlets)
                .filter(Objects::nonNull)
                .filter(openings -> openings.flow.length > 0)
                .toArray(PressureDependentOutflows[]::new);
    }

    /** Starts a new time, by adding the other outflows to its demands. Emitters and leaks keep their last flows. */
    void begin() {
        if (extraFlow != 0) {
            state.outflow[state.slot(extraJunction)] += extraFlow;
        }
        if (consumers != null) {
            consumers.begin();
        }
        addToOutflow(emitters);
        addToOutflow(leaks);
        addToOutflow(outlets);
        outlets.begin();
    }

    private void addToOutflow(PressureDependentOutflows openings) {
        for (int i = 0; i < openings.flow.length; i++) {
            state.outflow[openings.row[i]] += openings.flow[i];
        }
    }

    /** Starts all flows afresh. */
    void restart() {
        for (PressureDependentOutflows openings : present) {
            openings.restart();
        }
        for (int junction = 0; junction < state.topology.junctionCount; junction++) {
            state.outflow[state.at(junction)] = state.demand[state.at(junction)];
        }
        begin();
    }

    /** Saves the pressure-dependent flows, and returns an action that restores them. */
    Runnable keep() {
        double[][] kept =
                Stream.of(present).map(openings -> openings.flow.clone()).toArray(double[][]::new);
        return () -> {
            for (int i = 0; i < kept.length; i++) {
                System.arraycopy(kept[i], 0, present[i].flow, 0, kept[i].length);
            }
        };
    }

    void linearise(SparseSystem system) {
        for (PressureDependentOutflows openings : present) {
            openings.linearise(system);
        }
    }

    void update(double relaxation, FlowChanges changes) {
        for (PressureDependentOutflows openings : present) {
            openings.update(relaxation, changes);
        }
    }

    boolean haveSettled() {
        for (PressureDependentOutflows openings : present) {
            if (!openings.hasSettled()) {
                return false;
            }
        }
        return true;
    }
}

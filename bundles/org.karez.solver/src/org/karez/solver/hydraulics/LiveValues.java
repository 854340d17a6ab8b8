package org.karez.solver.hydraulics;

import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Status;

/** A run's own numbers, in full precision. They change as it goes on. */
record LiveValues(State state, JunctionOutflows outflows) implements HydraulicValues {
    @Override
    public double head(int node) {
        return state.headAt(node);
    }

    @Override
    public double outflow(int node) {
        return state.outflowAt(node);
    }

    @Override
    public double flow(int link) {
        return state.isClosed(link) ? 0 : state.flow(link);
    }

    @Override
    public double setting(int link) {
        return state.setting[link];
    }

    @Override
    public Status status(int link) {
        return state.status(link);
    }

    @Override
    public double demand(int junction) {
        return state.demandAt(junction);
    }

    @Override
    public double emitted(int junction) {
        return outflows.emitters.at(junction);
    }

    @Override
    public double leaked(int junction) {
        return outflows.leaks.at(junction);
    }
}

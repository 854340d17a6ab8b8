package org.karez.solver.hydraulics;

import org.karez.solver.network.Storage;

/** Adds up the volumes that enter and leave the network. */
final class FlowMeter {
    private final State state;
    private final JunctionOutflows outflows;
    private long elapsed;
    private double supplied;
    private double returned;
    private double demanded;
    private double lacking;
    private double emitted;
    private double leaked;
    private double stored;

    FlowMeter(State state, JunctionOutflows outflows) {
        this.state = state;
        this.outflows = outflows;
    }

    void continueFrom(FlowMeter earlier) {
        elapsed = earlier.elapsed;
        supplied = earlier.supplied;
        returned = earlier.returned;
        demanded = earlier.demanded;
        lacking = earlier.lacking;
        emitted = earlier.emitted;
        leaked = earlier.leaked;
        stored = earlier.stored;
    }

    /** Adds the volumes that the present flows move in {@code seconds}. */
    void add(long seconds) {
        elapsed += seconds;
        double wanted = 0;
        double injected = 0;
        for (int row = 0; row < state.topology.junctionCount; row++) {
            double demand = state.demand[state.at(row)];
            if (demand < 0) {
                injected -= demand;
            } else {
                wanted += demand;
            }
        }
        demanded += (wanted + outflows.outlets.total()) * seconds;
        supplied += injected * seconds;
        lacking += outflows.consumers == null ? 0 : outflows.consumers.deficit() * seconds;
        emitted += outflows.emitters.total() * seconds;
        leaked += outflows.leaks.total() * seconds;
        for (int node = state.topology.junctionCount; node < state.topology.nodeCount; node++) {
            double volume = state.outflowAt(node) * seconds;
            if (state.network.storage(node) instanceof Storage.Tank) {
                stored += volume;
            } else if (volume < 0) {
                supplied -= volume;
            } else {
                returned += volume;
            }
        }
    }

    FlowBalance present() {
        FlowMeter instant = new FlowMeter(state, outflows);
        instant.add(1);
        return instant.read();
    }

    FlowBalance read() {
        if (elapsed == 0 && state.network.schedule().duration() == 0) {
            return present();
        }
        double consumed = demanded - lacking;
        long seconds = Math.max(elapsed, 1);
        return new FlowBalance(
                supplied / seconds,
                (consumed + emitted + leaked + returned) / seconds,
                consumed / seconds,
                lacking / seconds,
                emitted / seconds,
                leaked / seconds,
                stored / seconds);
    }
}

package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Junctions;
import org.karez.solver.network.Storage;
import org.karez.solver.network.TimePattern;
import org.karez.solver.network.Topology;

/** Sets demands, reservoir heads and pump speeds for the present time. */
final class Patterns {
    private final State state;
    private final Junctions.Demands demands;

    private long demandPeriod = -1;

    Patterns(State state) {
        this.state = state;
        demands = state.network.junctions().demands();
    }

    void apply() {
        HydraulicNetwork network = state.network;
        Topology topology = state.topology;
        long period = network.schedule().patternPeriod(state.time);
        if (period != demandPeriod) {
            demandPeriod = period;
            setFactors(period);
        }
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            if (network.storage(node) instanceof Storage.Reservoir reservoir && reservoir.pattern() != null) {
                state.setHead(
                        node, reservoir.initialHead() * reservoir.pattern().at(period));
            }
        }
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            TimePattern speeds = network.pump(link).speedPattern();
            if (speeds != null) {
                state.adjust(link, speeds.at(period));
            }
        }
    }

    private void setFactors(long period) {
        List<TimePattern> patterns = demands.patterns();
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            state.kernel.factor[state.at(pattern)] = patterns.get(pattern).at(period);
        }
        state.kernel.factorsChanged = true;
    }
}

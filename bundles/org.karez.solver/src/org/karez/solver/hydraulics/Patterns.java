package org.karez.solver.hydraulics;

import java.util.Arrays;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Junctions;
import org.karez.solver.network.Storage;
import org.karez.solver.network.TimePattern;
import org.karez.solver.network.Topology;

/** Sets demands, reservoir heads and pump speeds for the present time. */
final class Patterns {
    private final State state;
    private final Junctions.Demands demands;
    private final double[] factor;
    private long demandPeriod = -1;

    Patterns(State state) {
        this.state = state;
        demands = state.network.junctions().demands();
        factor = new double[demands.patterns().size()];
    }

    void apply() {
        HydraulicNetwork network = state.network;
        Topology topology = state.topology;
        long period = network.schedule().patternPeriod(state.time);
        if (period != demandPeriod) {
            demandPeriod = period;
            sumDemands(period);
        }
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            if (network.storage(node) instanceof Storage.Reservoir reservoir && reservoir.pattern() != null) {
                state.head[node] = reservoir.initialHead() * reservoir.pattern().at(period);
            }
        }
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            TimePattern speeds = network.pump(link).speedPattern();
            if (speeds != null) {
                state.adjust(link, speeds.at(period));
            }
        }
    }

    private void sumDemands(long period) {
        for (int pattern = 0; pattern < factor.length; pattern++) {
            factor[pattern] = demands.patterns().get(pattern).at(period);
        }
        int[] junction = demands.junction();
        int[] pattern = demands.pattern();
        double[] baseFlow = demands.baseFlow();
        double multiplier = demands.multiplier();
        double total = 0;
        Arrays.fill(state.demand, 0);
        for (int category = 0; category < junction.length; category++) {
            double flow = baseFlow[category] * factor[pattern[category]] * multiplier;
            state.demand[state.row[junction[category]]] += flow;
            if (flow > 0) {
                total += flow;
            }
        }
        state.systemDemand = total;
    }
}

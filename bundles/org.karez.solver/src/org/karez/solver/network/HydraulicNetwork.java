package org.karez.solver.network;

import java.util.List;

/**
 * All that the hydraulics depend on.
 *
 * @param elevation of every node
 * @param storages the nodes after the junctions
 */
public record HydraulicNetwork(
        Topology topology,
        double[] elevation,
        Junctions junctions,
        List<Storage> storages,
        Pipes pipes,
        List<Pump> pumps,
        List<Valve> valves,
        List<Control> controls,
        List<Rule> rules,
        Convergence convergence,
        Schedule schedule) {

    public Storage storage(int node) {
        return storages.get(node - topology.junctionCount);
    }

    public Pump pump(int link) {
        return pumps.get(link - topology.firstPump);
    }

    public Valve valve(int link) {
        return valves.get(link - topology.firstValve);
    }

    /** Whether water can pass the link only from its first node to its second. */
    public boolean isOneWay(int link) {
        return topology.isPipe(link)
                ? pipes.checkValve()[link]
                : topology.isValve(link) && valve(link).kind().holdsPressure();
    }

    public Status initialStatus(int link) {
        if (topology.isValve(link)) {
            return valve(link).status();
        }
        return (topology.isPipe(link) ? pipes.closed()[link] : pump(link).closed()) ? Status.CLOSED : Status.OPEN;
    }
}

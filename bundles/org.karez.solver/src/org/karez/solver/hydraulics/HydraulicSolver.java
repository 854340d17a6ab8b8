package org.karez.solver.hydraulics;

import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Topology;
import org.karez.solver.sparse.EliminationPlan;

/** A network with its equations ordered. Immutable: any number of runs may start from it, on any threads. */
public final class HydraulicSolver {
    final HydraulicNetwork network;
    final EliminationPlan plan;
    final PipeLaw pipeLaw;
    final InitialState initialState;
    final OutflowLaws outflowLaws;

    /** The row of each node in the equations. Reservoirs and tanks keep their numbers. */
    final int[] row;

    final int[] nodeOfRow;

    /** The rows of each link's ends. */
    final int[] fromRow;

    final int[] toRow;

    /** Each link's entry off the diagonal. */
    final int[] entry;

    public HydraulicSolver(HydraulicNetwork network) {
        this.network = network;
        Topology topology = network.topology();
        plan = new EliminationPlan(topology.junctionCount, topology.from, topology.to);
        pipeLaw = PipeLaw.of(network.pipes(), network.convergence().leastGradient());
        initialState = new InitialState(network);
        outflowLaws = OutflowLaws.of(network.junctions());
        row = new int[topology.nodeCount];
        nodeOfRow = new int[topology.nodeCount];
        for (int node = 0; node < row.length; node++) {
            row[node] = plan.row(node);
            nodeOfRow[row[node]] = node;
        }
        fromRow = new int[topology.linkCount];
        toRow = new int[topology.linkCount];
        entry = new int[topology.linkCount];
        for (int link = 0; link < entry.length; link++) {
            fromRow[link] = row[topology.from[link]];
            toRow[link] = row[topology.to[link]];
            entry[link] = plan.entry(fromRow[link], toRow[link]);
        }
    }

    private HydraulicSolver(HydraulicSolver ordered, HydraulicNetwork network) {
        this.network = network;
        double leastGradient = network.convergence().leastGradient();
        pipeLaw = network.pipes().equals(ordered.network.pipes())
                        && leastGradient == ordered.network.convergence().leastGradient()
                ? ordered.pipeLaw
                : PipeLaw.of(network.pipes(), leastGradient);
        HydraulicNetwork old = ordered.network;
        boolean sameLinks = network.pipes().equals(old.pipes())
                && network.pumps().equals(old.pumps())
                && network.valves().equals(old.valves())
                && network.storages().equals(old.storages());
        initialState = sameLinks ? ordered.initialState : new InitialState(network);
        outflowLaws = network.junctions().hasLawsOf(old.junctions())
                ? ordered.outflowLaws
                : OutflowLaws.of(network.junctions());
        plan = ordered.plan;
        row = ordered.row;
        nodeOfRow = ordered.nodeOfRow;
        fromRow = ordered.fromRow;
        toRow = ordered.toRow;
        entry = ordered.entry;
    }

    /** A solver for other values on the same topology. It reuses the ordering of the equations. */
    public HydraulicSolver with(HydraulicNetwork revised) {
        return new HydraulicSolver(this, revised);
    }

    public HydraulicNetwork network() {
        return network;
    }

    /** A lane for a single run, outside any batch. */
    public Lane ownLane() {
        return new Lane(new ScalarKernel(this), 0);
    }

    /**
     * Begins a run at time zero. Variants that share {@link Lanes} may differ in anything but their topology, their
     * junctions
     * and patterns of demand, and their pipes' formula and minor losses.
     */
    public Hydraulics start(Lane lane, HydraulicObserver observer, Devices devices) {
        State state = new State(this, lane, devices);
        state.start();
        return new Hydraulics(state, observer);
    }
}

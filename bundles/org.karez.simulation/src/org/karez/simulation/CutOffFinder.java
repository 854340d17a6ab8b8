package org.karez.simulation;

import java.util.Arrays;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Snapshot;
import org.karez.solver.network.Topology;

/** Finds the junctions that no open path reaches from a reservoir, a tank or a junction with an inflow. */
final class CutOffFinder {
    static final int NONE = -1;

    /** An inflow below this, in cubic feet per second, is rounding. */
    private static final double LEAST_INFLOW = 1e-6;

    private final Topology topology;
    private final boolean[] oneWay;
    private final boolean[] reached;
    private final int[] queue;

    /** The closed links of the last search from reservoirs and tanks, and the junctions that it left. */
    private boolean[] closed;

    private final int[] unfed;
    private int unfedCount;

    CutOffFinder(HydraulicNetwork network) {
        topology = network.topology();
        reached = new boolean[topology.nodeCount];
        queue = new int[topology.nodeCount];
        unfed = new int[topology.junctionCount];
        oneWay = new boolean[topology.linkCount];
        for (int link = 0; link < oneWay.length; link++) {
            oneWay[link] = network.isOneWay(link);
        }
    }

    void update(Snapshot state) {
        if (!Arrays.equals(closed, state.closed)) {
            closed = state.closed.clone();
            searchFromStorage();
        }
        for (int i = 0; i < unfedCount; i++) {
            reached[unfed[i]] = false;
        }
        for (int i = 0; i < unfedCount; i++) {
            if (state.demand[unfed[i]] < -LEAST_INFLOW) {
                spreadFrom(unfed[i]);
            }
        }
    }

    boolean isCutOff(int node) {
        return !reached[node];
    }

    /** The junctions that may be cut off are those at the first so many places of {@link #candidate}. */
    int candidateCount() {
        return unfedCount;
    }

    int candidate(int place) {
        return unfed[place];
    }

    /** The link nearest to a cut-off junction that has water at its other end, or {@link #NONE}. */
    int cause(int junction) {
        boolean[] seen = new boolean[topology.nodeCount];
        seen[junction] = true;
        queue[0] = junction;
        for (int next = 0, size = 1; next < size; next++) {
            int node = queue[next];
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int other = topology.otherEnd(topology.incident[i], node);
                if (reached[other]) {
                    return topology.incident[i];
                }
                if (!seen[other]) {
                    seen[other] = true;
                    queue[size++] = other;
                }
            }
        }
        return NONE;
    }

    private void searchFromStorage() {
        Arrays.fill(reached, false);
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            spreadFrom(node);
        }
        unfedCount = 0;
        for (int node = 0; node < topology.junctionCount; node++) {
            if (!reached[node]) {
                unfed[unfedCount++] = node;
            }
        }
    }

    private void spreadFrom(int source) {
        reached[source] = true;
        queue[0] = source;
        for (int next = 0, size = 1; next < size; next++) {
            int node = queue[next];
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int link = topology.incident[i];
                int other = topology.otherEnd(link, node);
                if (!reached[other] && !closed[link] && !(oneWay[link] && other == topology.from[link])) {
                    reached[other] = true;
                    queue[size++] = other;
                }
            }
        }
    }
}

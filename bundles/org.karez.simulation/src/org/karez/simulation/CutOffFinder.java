package org.karez.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Topology;

/**
 * Finds the junctions that no open path reaches from a reservoir, a tank or a junction with an inflow. The search goes
 * over zones, whose nodes are joined by links that are two-way and have never been closed. The other links are gates.
 */
final class CutOffFinder {
    static final int NONE = -1;

    /** An inflow below this, in cubic feet per second, is rounding. */
    private static final double LEAST_INFLOW = 1e-6;

    private final Topology topology;
    private final boolean[] oneWay;
    private final boolean[] isGate;
    private final int[] zone;
    private int[] gates;

    /** The zones as nodes, and the gates as links. */
    private Topology between;

    private boolean[] reached;
    private int[] queue;

    /**
     * The links that were closed in the last search from reservoirs and tanks, and the junctions that it did not reach.
     */
    private boolean[] closed;

    private final int[] unfed;
    private int unfedCount;

    CutOffFinder(HydraulicNetwork network) {
        topology = network.topology();
        zone = new int[topology.nodeCount];
        unfed = new int[topology.junctionCount];
        oneWay = new boolean[topology.linkCount];
        isGate = new boolean[topology.linkCount];
        for (int link = 0; link < oneWay.length; link++) {
            oneWay[link] = network.isOneWay(link);
            isGate[link] = oneWay[link]
                    || !topology.isPipe(link)
                    || !topology.isJunction(Math.max(topology.from[link], topology.to[link]));
        }
    }

    void update(HydraulicSnapshot state) {
        update(state, state.closed);
    }

    void update(HydraulicValues values) {
        boolean[] closedNow = new boolean[topology.linkCount];
        for (int link = 0; link < closedNow.length; link++) {
            closedNow[link] = values.status(link).isClosed();
        }
        update(values, closedNow);
    }

    private void update(HydraulicValues state, boolean[] closedNow) {
        if (!Arrays.equals(closed, closedNow)) {
            closed = closedNow.clone();
            searchFromStorage();
        }
        for (int i = 0; i < unfedCount; i++) {
            reached[zone[unfed[i]]] = false;
        }
        for (int i = 0; i < unfedCount; i++) {
            if (state.outflow(unfed[i]) < -LEAST_INFLOW) {
                spreadFrom(zone[unfed[i]]);
            }
        }
    }

    boolean isCutOff(int node) {
        return reached != null && !reached[zone[node]];
    }

    /** How many junctions may be cut off. {@link #candidate} gives each of them. */
    int candidateCount() {
        return unfedCount;
    }

    int candidate(int place) {
        return unfed[place];
    }

    /** The link nearest to a cut-off junction that has water at its other end, or {@link #NONE}. */
    int cause(int junction) {
        boolean[] seen = new boolean[topology.nodeCount];
        int[] nodes = new int[topology.nodeCount];
        seen[junction] = true;
        nodes[0] = junction;
        for (int next = 0, size = 1; next < size; next++) {
            int node = nodes[next];
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int other = topology.otherEnd(topology.incident[i], node);
                if (!isCutOff(other)) {
                    return topology.incident[i];
                }
                if (!seen[other]) {
                    seen[other] = true;
                    nodes[size++] = other;
                }
            }
        }
        return NONE;
    }

    private void searchFromStorage() {
        boolean newGate = between == null;
        for (int link = 0; link < closed.length; link++) {
            if (closed[link] && !isGate[link]) {
                isGate[link] = true;
                newGate = true;
            }
        }
        if (newGate) {
            findZones();
        }
        Arrays.fill(reached, false);
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            spreadFrom(zone[node]);
        }
        unfedCount = 0;
        for (int node = 0; node < topology.junctionCount; node++) {
            if (isCutOff(node)) {
                unfed[unfedCount++] = node;
            }
        }
    }

    private void findZones() {
        Arrays.fill(zone, NONE);
        int[] nodes = new int[zone.length];
        int zones = 0;
        for (int start = 0; start < zone.length; start++) {
            if (zone[start] != NONE) {
                continue;
            }
            zone[start] = zones++;
            nodes[0] = start;
            for (int next = 0, size = 1; next < size; next++) {
                int node = nodes[next];
                for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                    int other = topology.otherEnd(topology.incident[i], node);
                    if (zone[other] == NONE && !isGate[topology.incident[i]]) {
                        zone[other] = zone[start];
                        nodes[size++] = other;
                    }
                }
            }
        }
        gates = IntStream.range(0, isGate.length).filter(link -> isGate[link]).toArray();
        between = new Topology(
                zones,
                zones,
                gates.length,
                0,
                IntStream.of(gates).map(link -> zone[topology.from[link]]).toArray(),
                IntStream.of(gates).map(link -> zone[topology.to[link]]).toArray());
        reached = new boolean[zones];
        queue = new int[zones];
    }

    private void spreadFrom(int source) {
        reached[source] = true;
        queue[0] = source;
        for (int next = 0, size = 1; next < size; next++) {
            int here = queue[next];
            for (int i = between.incidentStart[here]; i < between.incidentStart[here + 1]; i++) {
                int gate = between.incident[i];
                int other = between.otherEnd(gate, here);
                if (!reached[other] && !closed[gates[gate]] && !(oneWay[gates[gate]] && other == between.from[gate])) {
                    reached[other] = true;
                    queue[size++] = other;
                }
            }
        }
    }
}

package org.karez.solver.hydraulics;

import org.karez.solver.network.Status;
import org.karez.solver.network.Topology;

/**
 * A regulating valve passes flow but no head. A zone that is connected only through such valves therefore floats:
 * nothing fixes its heads, and continuity may be impossible. The valve cannot regulate there, and is opened.
 */
final class FloatingZones {
    private static final int NONE = -1;

    private final State state;
    private final Topology topology;
    private final PressureValves pressureValves;
    private final HydraulicObserver observer;

    FloatingZones(State state, PressureValves pressureValves, HydraulicObserver observer) {
        this.state = state;
        this.pressureValves = pressureValves;
        this.observer = observer;
        topology = state.topology;
    }

    /** Opens a valve at the edge of the zone that made the equations singular. Returns whether there was one. */
    boolean releaseAround(int node) {
        int valve = valveThatFloats(node, false);
        if (valve != NONE) {
            release(valve);
        }
        return valve != NONE;
    }

    /** Opens each PSV that is a zone's only feed and passes less than the zone takes. Returns whether any was. */
    boolean releaseStarvingFeeds() {
        double tolerance = state.network.convergence().flowTolerance();
        boolean released = false;
        for (int link : pressureValves.links()) {
            if (pressureValves.isActive(link)
                    && !pressureValves.reduces(link)
                    && state.headDrop(link) / NumericLimits.BLOCKING > tolerance
                    && valveThatFloats(topology.to[link], true) != NONE) {
                release(link);
                released = true;
            }
        }
        return released;
    }

    /** Lets each released PSV try again, as the pressures of a new time may allow it to work. */
    void retryFeeds() {
        for (int link : pressureValves.links()) {
            if (state.status(link) == Status.SHORT_OF_PRESSURE && !pressureValves.reduces(link)) {
                state.setStatus(link, Status.OPEN);
            }
        }
    }

    private void release(int link) {
        boolean controlsFlow = state.network.valve(link).kind().holdsFlow();
        state.setStatus(link, controlsFlow ? Status.SHORT_OF_FLOW : Status.SHORT_OF_PRESSURE);
        observer.valveReleased(state.time, link);
    }

    /** The first regulating valve at the edge of a node's zone, if nothing in the zone has a known head. */
    private int valveThatFloats(int start, boolean throughClosedLinks) {
        boolean[] visited = new boolean[topology.nodeCount];
        int[] queue = new int[topology.nodeCount];
        visited[start] = true;
        queue[0] = start;
        int size = 1;
        int valve = NONE;
        for (int next = 0; next < size; next++) {
            int node = queue[next];
            if (!topology.isJunction(node)) {
                return NONE;
            }
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int link = topology.incident[i];
                int other = topology.otherEnd(link, node);
                if (regulates(link)) {
                    if (state.network.valve(link).kind().holdsPressure() && pressureValves.pinnedNode(link) == node) {
                        return NONE;
                    }
                    valve = valve == NONE ? link : Math.min(valve, link);
                } else if (!visited[other] && (throughClosedLinks || !state.isClosed(link))) {
                    visited[other] = true;
                    queue[size++] = other;
                }
            }
        }
        return valve;
    }

    private boolean regulates(int link) {
        return topology.isValve(link)
                && state.status(link) == Status.ACTIVE
                && state.network.valve(link).kind().regulates();
    }
}

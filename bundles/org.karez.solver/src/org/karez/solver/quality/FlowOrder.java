package org.karez.solver.quality;

import java.util.Arrays;
import org.karez.solver.network.Topology;

/**
 * The nodes from upstream to downstream, with the links into and out of each. In this order water can cross any number
 * of short links within one step.
 */
final class FlowOrder {
    /** A flow below this (0.005 gpm) has no direction: it is taken to run from the link's first node. */
    static final double STAGNANT = 0.005 / 448.831;

    final int[] nodes;

    /**
     * The links of the i-th node in the order: those that feed it from {@code bounds[2 i]}, those that it feeds from
     * {@code bounds[2 i + 1]} up to {@code bounds[2 i + 2]}.
     */
    final int[] links;

    final int[] bounds;

    private final Topology topology;

    /** 1, -1, or 0 for stagnant. */
    private final byte[] direction;

    private final int[] unsortedFeeds;
    private final int[] ready;
    private boolean sorted;

    FlowOrder(Topology topology) {
        this.topology = topology;
        nodes = new int[topology.nodeCount];
        links = new int[2 * topology.linkCount];
        bounds = new int[2 * topology.nodeCount + 1];
        direction = new byte[topology.linkCount];
        unsortedFeeds = new int[topology.nodeCount];
        ready = new int[topology.nodeCount];
    }

    /** Takes up new flows, and turns round the parcels of each link whose flow has reversed. */
    void follow(float[] flow, Parcels[] parcels) {
        for (int link = 0; link < direction.length; link++) {
            int now = Math.abs(flow[link]) < STAGNANT ? 0 : flow[link] < 0 ? -1 : 1;
            if (now != direction[link]) {
                if (now == -direction[link]) {
                    parcels[link].reverse();
                }
                direction[link] = (byte) now;
                sorted = false;
            }
        }
        if (!sorted) {
            sort();
            sorted = true;
        }
    }

    private int downstream(int link) {
        return direction[link] < 0 ? topology.from[link] : topology.to[link];
    }

    /** Kahn's algorithm, depth first. A loop that pumps drive water round is entered next to sorted nodes. */
    private void sort() {
        Arrays.fill(unsortedFeeds, 0);
        for (int link = 0; link < direction.length; link++) {
            unsortedFeeds[downstream(link)] += direction[link] & 1;
        }
        int readyCount = 0;
        for (int node = 0; node < nodes.length; node++) {
            if (unsortedFeeds[node] == 0) {
                ready[readyCount++] = node;
            }
        }
        for (int place = 0; place < nodes.length; place++) {
            int node = readyCount > 0 ? ready[--readyCount] : entranceOfLoop(place);
            unsortedFeeds[node] = 0;
            nodes[place] = node;
            int in = bounds[2 * place];
            int out = in + topology.incidentStart[node + 1] - topology.incidentStart[node];
            bounds[2 * place + 2] = out;
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int link = topology.incident[i];
                int next = downstream(link);
                if (next == node) {
                    links[in++] = link;
                    continue;
                }
                links[--out] = link;
                if (direction[link] != 0 && unsortedFeeds[next] > 0 && --unsortedFeeds[next] == 0) {
                    ready[readyCount++] = next;
                }
            }
            bounds[2 * place + 1] = in;
        }
    }

    private int entranceOfLoop(int sortedCount) {
        for (int place = sortedCount - 1; place >= 0; place--) {
            int node = nodes[place];
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int neighbour = topology.otherEnd(topology.incident[i], node);
                if (unsortedFeeds[neighbour] > 0) {
                    return neighbour;
                }
            }
        }
        int node = 0;
        while (unsortedFeeds[node] == 0) {
            node++;
        }
        return node;
    }
}

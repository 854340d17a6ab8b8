package org.karez.solver.quality;

import org.karez.solver.network.Topology;

/**
 * The nodes from upstream to downstream, with the links into and out of each. In this order water can cross any number
 * of short links within one step.
 */
final class FlowOrder {
    /** A flow below this (0.005 gpm) has no direction: it is taken to run from the link's first node. */
    static final double STAGNANT = 0.005 / 448.831;

    static final int EARLIER = -1;
    private static final int FED = -1;
    private static final int SORTED = -1;

    final int[] nodes;

    /**
     * The links of the i-th node in the order: those that feed it from {@code bounds[2 i]}, those that it feeds from
     * {@code bounds[2 i + 1]} up to {@code bounds[2 i + 2]}.
     */
    final int[] links;

    final int[] bounds;

    /**
     * Beside each link that a node feeds: the node at its far end, or {@link #EARLIER} if that comes earlier in the
     * order.
     */
    final int[] farEnd;

    /** Whether a link leads back to an earlier node, and whether any such link feeds a node. */
    final boolean[] leadsBack;

    final boolean[] fedFromLater;

    private final Topology topology;

    /** 1, -1, or 0 for stagnant. */
    private final byte[] direction;

    /** For each place in the topology's list of incident links: the node that the link feeds from there, or FED. */
    private final int[] target;

    /** How many links with a direction feed each node. */
    private final int[] feeds;

    private final int[] unsortedFeeds;
    private final int[] ready;
    private final int[] placeAtFrom;
    private final int[] placeAtTo;
    private boolean sorted;

    FlowOrder(Topology topology) {
        this.topology = topology;
        nodes = new int[topology.nodeCount];
        links = new int[2 * topology.linkCount];
        bounds = new int[2 * topology.nodeCount + 1];
        direction = new byte[topology.linkCount];
        unsortedFeeds = new int[topology.nodeCount];
        ready = new int[topology.nodeCount];
        feeds = new int[topology.nodeCount];
        target = new int[links.length];
        farEnd = new int[links.length];
        leadsBack = new boolean[topology.linkCount];
        fedFromLater = new boolean[topology.nodeCount];
        placeAtFrom = new int[topology.linkCount];
        placeAtTo = new int[topology.linkCount];
        for (int node = 0; node < nodes.length; node++) {
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int link = topology.incident[i];
                (topology.from[link] == node ? placeAtFrom : placeAtTo)[link] = i;
                target[i] = topology.from[link] == node ? topology.to[link] : FED;
            }
        }
    }

    /** Applies new flows, and reverses the parcels of each link whose flow has reversed. */
    void follow(float[] flow, Parcels[] parcels) {
        for (int link = 0; link < direction.length; link++) {
            int now = Math.abs(flow[link]) < STAGNANT ? 0 : flow[link] < 0 ? -1 : 1;
            if (now != direction[link]) {
                if (now == -direction[link]) {
                    parcels[link].reverse();
                }
                feeds[downstream(link)] -= direction[link] & 1;
                direction[link] = (byte) now;
                feeds[downstream(link)] += now & 1;
                target[placeAtFrom[link]] = now < 0 ? FED : topology.to[link];
                target[placeAtTo[link]] = now < 0 ? topology.from[link] : FED;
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

    /** Topological sort (Kahn's algorithm, depth first). A circulating loop is entered next to nodes already sorted. */
    private void sort() {
        System.arraycopy(feeds, 0, unsortedFeeds, 0, feeds.length);
        int readyCount = 0;
        for (int node = 0; node < nodes.length; node++) {
            if (unsortedFeeds[node] == 0) {
                ready[readyCount++] = node;
            }
        }
        for (int place = 0; place < nodes.length; place++) {
            int node = readyCount > 0 ? ready[--readyCount] : entranceOfLoop(place);
            unsortedFeeds[node] = SORTED;
            nodes[place] = node;
            fedFromLater[node] = false;
            int in = bounds[2 * place];
            int out = in + topology.incidentStart[node + 1] - topology.incidentStart[node];
            bounds[2 * place + 2] = out;
            for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
                int link = topology.incident[i];
                int next = target[i];
                if (next == FED) {
                    links[in++] = link;
                    continue;
                }
                links[--out] = link;
                leadsBack[link] = unsortedFeeds[next] == SORTED;
                farEnd[out] = leadsBack[link] ? EARLIER : next;
                fedFromLater[next] |= leadsBack[link];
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
        while (unsortedFeeds[node] <= 0) {
            node++;
        }
        return node;
    }
}

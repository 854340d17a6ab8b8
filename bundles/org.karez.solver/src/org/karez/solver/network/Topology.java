package org.karez.solver.network;

/**
 * Which nodes the links join. Nodes are numbered junctions first, then reservoirs and tanks; links are numbered pipes
 * first, then pumps, then valves.
 */
public final class Topology {
    public final int junctionCount;
    public final int nodeCount;
    public final int firstPump;
    public final int firstValve;
    public final int linkCount;
    public final int[] from;
    public final int[] to;

    /** The links at node n are {@code incident[incidentStart[n]]} up to {@code incidentStart[n + 1]}, last first. */
    public final int[] incidentStart;

    public final int[] incident;

    public Topology(int junctionCount, int nodeCount, int pipeCount, int pumpCount, int[] from, int[] to) {
        this.junctionCount = junctionCount;
        this.nodeCount = nodeCount;
        this.from = from;
        this.to = to;
        firstPump = pipeCount;
        firstValve = pipeCount + pumpCount;
        linkCount = from.length;
        incidentStart = new int[nodeCount + 1];
        incident = new int[2 * linkCount];
        for (int link = 0; link < linkCount; link++) {
            incidentStart[from[link]]++;
            incidentStart[to[link]]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            incidentStart[node + 1] += incidentStart[node];
        }
        for (int link = 0; link < linkCount; link++) {
            incident[--incidentStart[from[link]]] = link;
            incident[--incidentStart[to[link]]] = link;
        }
    }

    public int otherEnd(int link, int node) {
        return from[link] == node ? to[link] : from[link];
    }

    public boolean isJunction(int node) {
        return node < junctionCount;
    }

    public boolean isPipe(int link) {
        return link < firstPump;
    }

    public boolean isPump(int link) {
        return link >= firstPump && link < firstValve;
    }

    public boolean isValve(int link) {
        return link >= firstValve;
    }
}

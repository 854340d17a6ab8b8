package org.karez.solver.network;

/**
 * The hydraulics at one time, which hold until the next. In single precision like a hydraulics file, so that results
 * are the same whether they come from the solver or from such a file.
 */
public final class HydraulicSnapshot implements HydraulicValues {
    public long time;

    /** The net outflow from the network at each node: positive into a tank. */
    public final float[] demand;

    public final float[] head;

    /** Zero in a closed link. */
    public final float[] flow;

    /** Roughness of a pipe, speed of a pump, setting of a valve (NaN for none). */
    public final float[] setting;

    public final Status[] status;

    /** Whether each status is a closed one. */
    public final boolean[] closed;

    /** The head that each pump adds, which single precision would lose where a zone is cut off. */
    public final double[] lift;

    public HydraulicSnapshot(Topology topology) {
        lift = new double[topology.firstValve - topology.firstPump];
        demand = new float[topology.nodeCount];
        head = new float[topology.nodeCount];
        flow = new float[topology.linkCount];
        setting = new float[topology.linkCount];
        status = new Status[topology.linkCount];
        closed = new boolean[topology.linkCount];
    }

    /** Computes the pumps' head gains from the single-precision heads, for hydraulics that were read from a file. */
    public void estimateLifts(Topology topology) {
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            lift[link - topology.firstPump] = (double) head[topology.to[link]] - head[topology.from[link]];
        }
    }

    @Override
    public double head(int node) {
        return head[node];
    }

    @Override
    public double outflow(int node) {
        return demand[node];
    }

    @Override
    public double flow(int link) {
        return flow[link];
    }

    @Override
    public double setting(int link) {
        return setting[link];
    }

    @Override
    public Status status(int link) {
        return status[link];
    }
}

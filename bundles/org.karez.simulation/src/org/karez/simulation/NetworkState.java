package org.karez.simulation;

import org.karez.model.extension.Internal;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Status;
import org.karez.solver.quality.WaterQuality;

/**
 * The network at one hydraulic time, in feet and cubic feet per second. A run reuses it, so a listener must copy what
 * it wants to keep.
 */
@Internal
public final class NetworkState {
    private static final Status[] STATUSES = Status.values();

    final HydraulicSnapshot snapshot;

    /** The system's flow balance, in the model's units. Null for replayed hydraulics, or if no listener wants steps. */
    Outcome.FlowBalance flows;

    /** Null unless a listener records more results and the hydraulics are solved. */
    private JunctionFlows junctionFlows;

    private final int[] solverLink;
    private final CutOffFinder cutOff;
    private final WaterQuality quality;

    NetworkState(Simulation simulation, CutOffFinder cutOff, WaterQuality quality) {
        this.cutOff = cutOff;
        this.quality = quality;
        solverLink = simulation.solverLink;
        snapshot = new HydraulicSnapshot(simulation.compiled.hydraulics().topology());
    }

    void keepJunctionFlows(HydraulicValues solved, int junctions) {
        junctionFlows = junctionFlows == null ? new JunctionFlows(snapshot, junctions) : junctionFlows;
        junctionFlows.copyFrom(solved);
    }

    HydraulicValues values() {
        return junctionFlows == null ? snapshot : junctionFlows;
    }

    /** Seconds into the run. */
    public long time() {
        return snapshot.time;
    }

    /** What leaves the network at a node; positive into a tank. */
    public float demand(int node) {
        return snapshot.demand[node];
    }

    public float head(int node) {
        return snapshot.head[node];
    }

    /** In the model's units; zero if it asks for no analysis of quality. */
    public double quality(int node) {
        return quality == null ? 0 : quality.atNode(node);
    }

    /** Whether no open path brings water to the node, so that its head means nothing. */
    public boolean isCutOff(int node) {
        return cutOff.isCutOff(node);
    }

    public float flow(int link) {
        return snapshot.flow[solverLink[link]];
    }

    public LinkStatus status(int link) {
        return LinkStatus.at(snapshot.status[solverLink[link]].ordinal());
    }

    /** Roughness, speed or a valve's setting; NaN for a valve that has none. */
    public float setting(int link) {
        return snapshot.setting[solverLink[link]];
    }

    /** Sets the time. All the setters are for use by a {@link HydraulicsSource}. */
    public void setTime(long time) {
        snapshot.time = time;
    }

    public void setNode(int node, float demand, float head) {
        snapshot.demand[node] = demand;
        snapshot.head[node] = head;
    }

    public void setLink(int link, float flow, LinkStatus status, float setting) {
        int number = solverLink[link];
        snapshot.flow[number] = status.isClosed() ? 0 : flow;
        snapshot.status[number] = STATUSES[status.ordinal()];
        snapshot.closed[number] = status.isClosed();
        snapshot.setting[number] = setting;
    }

    /** Takes the hydraulics of another state of the same nodes and links. */
    public void copy(NetworkState other) {
        setTime(other.time());
        for (int node = 0; node < snapshot.head.length; node++) {
            setNode(node, other.demand(node), other.head(node));
        }
        for (int link = 0; link < solverLink.length; link++) {
            setLink(link, other.flow(link), other.status(link), other.setting(link));
        }
    }
}

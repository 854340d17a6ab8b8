package org.karez.simulation;

import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Status;

/** A snapshot together with the parts of each junction's outflow, which a snapshot has only as their sum. */
final class JunctionFlows implements HydraulicValues {
    private final HydraulicSnapshot snapshot;
    private final float[] requested;
    private final float[] emitted;
    private final float[] leaked;

    JunctionFlows(HydraulicSnapshot snapshot, int junctions) {
        this.snapshot = snapshot;
        requested = new float[junctions];
        emitted = new float[junctions];
        leaked = new float[junctions];
    }

    void copyFrom(HydraulicValues solved) {
        for (int junction = 0; junction < requested.length; junction++) {
            requested[junction] = (float) solved.demand(junction);
            emitted[junction] = (float) solved.emitted(junction);
            leaked[junction] = (float) solved.leaked(junction);
        }
    }

    @Override
    public double head(int node) {
        return snapshot.head(node);
    }

    @Override
    public double outflow(int node) {
        return snapshot.outflow(node);
    }

    @Override
    public double flow(int link) {
        return snapshot.flow(link);
    }

    @Override
    public double setting(int link) {
        return snapshot.setting(link);
    }

    @Override
    public Status status(int link) {
        return snapshot.status(link);
    }

    @Override
    public double demand(int junction) {
        return requested[junction];
    }

    @Override
    public double emitted(int junction) {
        return emitted[junction];
    }

    @Override
    public double leaked(int junction) {
        return leaked[junction];
    }
}

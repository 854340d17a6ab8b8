package org.karez.solver.quality;

/** Where the mass of a run went, in concentration times cubic feet. */
public final class MassLedger {
    public double initial;
    public double inflow;
    public double outflow;

    /** Lost to reactions; negative for growth. */
    public double reacted;

    /** The mass that reacted either way, and that sources added, since reporting began. */
    public double inBulk;

    public double atWalls;
    public double inTanks;
    public double fromSources;

    /** Whether reporting has begun. */
    boolean reporting;

    /** What the source at each node has added since the run began. */
    public final double[] bySource;

    MassLedger(int nodes) {
        bySource = new double[nodes];
    }
}

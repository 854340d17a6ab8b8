package org.karez.solver.quality;

/** The mass balance of a run, in concentration times cubic feet. */
public final class MassLedger {
    public double initial;
    public double inflow;
    public double outflow;

    /** Lost to reactions; negative for growth. */
    public double reacted;

    /**
     * The totals since reporting began: mass reacted (growth and decay both count as positive), and added by sources.
     */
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

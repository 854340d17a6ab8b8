package org.karez.simulation.summary;

/** A mean in which each value counts by how long it holds. In a steady state, which takes no time, it is that value. */
public final class TimeMean {
    private double sum;
    private long seconds;
    private double last = Double.NaN;

    public void add(double value, long itsSeconds) {
        sum += value * (double) itsSeconds;
        seconds += itsSeconds;
        last = value;
    }

    /** NaN if there are no values. */
    public double value() {
        return seconds == 0 ? last : sum / (double) seconds;
    }
}

package org.karez.simulation.summary;

/**
 * A mean in which each value is weighted by its duration. If no time passes, as in a steady state, it is the last
 * value.
 */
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

package org.karez.simulation.summary;

import org.karez.model.Node;

/** The minimum and the maximum of some values, each with where and when it first occurred. */
public final class Extremes {
    /** A value in the model's units, at a time in seconds. */
    public record Extreme(double value, Node node, long time) {}

    private Extreme lowest;
    private Extreme highest;

    void add(double value, Node node, long time) {
        if (lowest == null || value < lowest.value()) {
            lowest = new Extreme(value, node, time);
        }
        if (highest == null || value > highest.value()) {
            highest = new Extreme(value, node, time);
        }
    }

    public boolean isEmpty() {
        return lowest == null;
    }

    public Extreme lowest() {
        return lowest;
    }

    public Extreme highest() {
        return highest;
    }
}

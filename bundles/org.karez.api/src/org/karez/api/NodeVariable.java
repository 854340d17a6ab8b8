package org.karez.api;

import org.karez.simulation.results.Measure;

/**
 * A result at a node, in the model's units. A node that is cut off from every source has NaN for its head and pressure.
 */
public enum NodeVariable {
    PRESSURE,
    HEAD,
    /** All that leaves the network there; positive into a tank. */
    DEMAND,
    QUALITY;

    Measure measure() {
        return Measure.valueOf(name());
    }
}

package org.karez.api;

import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/**
 * A result at a node, in the model's units. A node that is cut off from every source has NaN for its head and pressure.
 */
public enum NodeVariable {
    PRESSURE,
    HEAD,
    /** All that leaves the network there; positive into a tank. */
    DEMAND,
    QUALITY;

    /** The variable of the catalogue that it names. */
    public ElementVariable entry() {
        return Variables.of(Variable.valueOf(name()));
    }
}

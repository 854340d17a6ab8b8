package org.karez.api;

import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** A result in a link, in the model's units. */
public enum LinkVariable {
    /** Positive from its first node to its second. */
    FLOW,
    VELOCITY,
    /** Per 1000 units of length in a pipe; the whole loss in a valve; the negative gain in a pump. */
    HEAD_LOSS,
    QUALITY,
    /** A pipe's roughness, a pump's speed or a valve's setting; zero for a valve that is fixed open or closed. */
    SETTING;

    /** The variable of the catalogue that it names. */
    public ElementVariable entry() {
        return Variables.of(this == QUALITY ? Variable.LINK_QUALITY : Variable.valueOf(name()));
    }
}

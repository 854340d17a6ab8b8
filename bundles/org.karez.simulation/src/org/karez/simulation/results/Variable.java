package org.karez.simulation.results;

/** One of EPANET's columns of results, in the model's units. The catalogue of variables has these and all others. */
public enum Variable {
    DEMAND,
    HEAD,
    PRESSURE,
    QUALITY,
    FLOW,
    VELOCITY,
    /** Per 1000 units of length in a pipe; the whole loss in a valve; the negative gain in a pump. */
    HEAD_LOSS,
    LINK_QUALITY,
    /** The ordinal of a {@link org.karez.simulation.LinkStatus}. */
    STATUS,
    SETTING,
    /** Concentration per day. */
    REACTION_RATE,
    FRICTION_FACTOR;

    public boolean isOfNodes() {
        return compareTo(FLOW) < 0;
    }
}

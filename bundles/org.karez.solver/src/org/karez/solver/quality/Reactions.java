package org.karez.solver.quality;

/** What happens to the water in pipes and tanks while it waits or travels. */
interface Reactions {
    /** No reactions, as for a trace or a chemical with no coefficients. */
    Reactions NONE = seconds -> {};

    void react(long seconds);

    /** Updates whatever depends on the flows. */
    default void follow(float[] flow) {}

    /** The absolute rate of change of a link's concentration in the last step, per second. */
    default double rate(int link) {
        return 0;
    }
}

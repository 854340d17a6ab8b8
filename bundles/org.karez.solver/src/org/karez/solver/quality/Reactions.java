package org.karez.solver.quality;

/** What happens to the water in pipes and tanks while it waits or travels. */
interface Reactions {
    /** Nothing does: a trace, or a chemical with no coefficients. */
    Reactions NONE = seconds -> {};

    void react(long seconds);

    /** Takes up new flows. */
    default void follow(float[] flow) {}

    /** How fast the concentration in a link changed in the last step, per second, whichever way. */
    default double rate(int link) {
        return 0;
    }
}

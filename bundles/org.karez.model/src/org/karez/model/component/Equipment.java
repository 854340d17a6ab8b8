package org.karez.model.component;

/** A behaviour that takes part in the hydraulics. */
public interface Equipment extends Behaviour {
    /** Called once, before anything is solved. The site stays valid for the whole run. */
    void start(Site site);

    /** Called before each time is solved. Tanks have their new levels; all else is as it was last solved. */
    default void begin() {}

    /** The maximum time step, in seconds, that it allows at the flows that were just solved. */
    default double longestStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** Called after {@code seconds} have passed at the flows that were last solved. */
    default void advance(long seconds) {}
}

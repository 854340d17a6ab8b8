package org.karez.model.component;

/** A behaviour that takes part in the hydraulics. */
public interface Equipment extends Behaviour {
    /** Called once, before anything is solved. The site stays valid for the whole run. */
    void start(Site site);

    /** Called before each time is solved. Tanks have their new levels; all else is as it was last solved. */
    default void begin() {}

    /** In how many seconds it must be solved again at the latest, at the flows that were just found. */
    default double longestStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** So many seconds have passed at the flows that were last solved. */
    default void advance(long seconds) {}
}

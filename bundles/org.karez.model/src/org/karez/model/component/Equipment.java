package org.karez.model.component;

import java.util.function.BiConsumer;

/** A behaviour that takes part in the hydraulics. */
public interface Equipment extends Behaviour {
    /** Called once, before anything is solved. The site stays valid for the whole run. */
    void start(Site site);

    /** Called before each time is solved. Tanks have their new levels; all else is as it was last solved. */
    default void begin() {}

    /**
     * Called once at each time, with its final solution. It may give warnings, each as a cause and a remedy. The run
     * lists each cause once, with the element, the first time and the number of times.
     */
    default void warn(BiConsumer<String, String> warnings) {}

    /** The maximum time step, in seconds, that it allows at the flows that were just solved. */
    default double longestStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** Called after {@code seconds} have passed at the flows that were last solved. */
    default void advance(long seconds) {}
}

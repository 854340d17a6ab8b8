package org.karez.simulation;

import java.util.List;
import org.karez.model.extension.Internal;
import org.karez.simulation.results.Period;
import org.karez.simulation.variables.Recording;

/**
 * Observes a run. At each hydraulic time it receives the events, the state, the warnings, and a period if one is due.
 */
@Internal
public interface RunListener {
    /** How much detail a listener receives. Each level is slower than the one before. */
    enum Detail {
        NO_EVENTS,
        EVENTS,
        /** Events, and also every trial of balancing. */
        TRIALS
    }

    default Detail detail() {
        return Detail.NO_EVENTS;
    }

    default boolean wantsPeriods() {
        return false;
    }

    /** Whether it wants every period even if the model asks only for their statistic. */
    default boolean wantsEveryPeriod() {
        return false;
    }

    /** The results that its periods and steps are to have besides EPANET's columns; null for none. */
    default Recording recording() {
        return null;
    }

    default boolean wantsSteps() {
        return false;
    }

    /** Receives a step once its duration is known, one hydraulic time late. The run reuses the step's values. */
    default void step(HydraulicStep step) {}

    default void event(RunEvent event) {}

    default void state(NetworkState state) {}

    /** Receives the warnings of one hydraulic time. It is not called if there are none. */
    default void warnings(List<RunWarning> warnings) {}

    /** The results of a reporting time or, at the end, their statistic. The run reuses the object. */
    default void period(Period period) {}

    /** One listener that passes everything to each of several. */
    static RunListener all(List<RunListener> listeners) {
        return new CompositeListener(List.copyOf(listeners));
    }
}

package org.karez.simulation;

import java.util.List;
import org.karez.model.extension.Internal;
import org.karez.simulation.results.Period;
import org.karez.simulation.variables.Recording;

/** Follows a run. At each hydraulic time come its events, its state, its warnings, and a period if one is due. */
@Internal
public interface RunListener {
    /** How much a listener wants to hear; each level costs more than the one before. */
    enum Detail {
        NO_EVENTS,
        EVENTS,
        /** Also every trial of balancing. */
        TRIALS
    }

    default Detail detail() {
        return Detail.NO_EVENTS;
    }

    default boolean wantsPeriods() {
        return false;
    }

    /** Whether it wants each period also of a model that asks only for their statistic. */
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

    /** Comes one hydraulic time late. The run reuses the step's values. */
    default void step(HydraulicStep step) {}

    default void event(RunEvent event) {}

    default void state(NetworkState state) {}

    /** Called only if there are any. */
    default void warnings(List<RunWarning> warnings) {}

    /** The results of a reporting time or, at the end, their statistic. The run reuses the object. */
    default void period(Period period) {}

    /** One listener that passes everything to each of several. */
    static RunListener all(List<RunListener> listeners) {
        return new Listeners(List.copyOf(listeners));
    }
}

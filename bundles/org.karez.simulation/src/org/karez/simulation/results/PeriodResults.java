package org.karez.simulation.results;

import org.karez.model.Statistic;
import org.karez.model.extension.Internal;

/** The reporting periods of a run. */
@Internal
public interface PeriodResults {
    int periodCount();

    /** The statistic that the only period holds, or NONE if the periods are reporting times. */
    default Statistic statistic() {
        return Statistic.NONE;
    }

    /** The time of a period, in seconds into the run. */
    long time(int index);

    /** Fills in one period, counted from zero. */
    void read(int index, Period into);

    /** One value, by its place among all of a period's columns in the order of {@link EpanetColumns}. */
    float value(int index, int place);
}

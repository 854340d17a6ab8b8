package org.karez.reports.builtin;

import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;

/**
 * Reads the reporting times of a run and caches the latest, as a table asks for the same time for many rows in a row.
 */
final class MomentCache {
    private final RunRecord run;
    private Moment moment;
    private int period = -1;

    MomentCache(RunRecord run) {
        this.run = run;
    }

    synchronized Moment at(int wanted) {
        if (wanted != period) {
            moment = run.at(wanted);
            period = wanted;
        }
        return moment;
    }
}

package org.karez.simulation.results;

import org.karez.model.problem.Fault;

/** What results can be asked for in vain. */
enum ResultsFault implements Fault {
    ONLY_A_STATISTIC;

    @Override
    public int code() {
        return 0;
    }
}

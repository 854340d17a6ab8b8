package org.karez.simulation.results;

import org.karez.model.problem.Fault;

/** The errors of requests for results that do not exist. */
enum ResultsFault implements Fault {
    ONLY_A_STATISTIC;

    @Override
    public int code() {
        return 0;
    }
}

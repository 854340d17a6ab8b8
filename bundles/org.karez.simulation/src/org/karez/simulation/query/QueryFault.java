package org.karez.simulation.query;

import org.karez.model.problem.Fault;

/** What can be wrong with a query or a selection set. */
enum QueryFault implements Fault {
    UNCLOSED,
    EXPECTED,
    NOT_A_NUMBER,
    NOT_A_DATE,
    NOT_A_TIME,
    NOT_A_CHOICE,
    OTHER_UNIT,
    NOT_COMPARABLE,
    NO_STATISTIC,
    NEGATIVE_FLOW,
    NO_SUCH_SET,
    CIRCULAR_SET,
    FAULTY_SET,
    TOO_LONG,
    NO_RESULTS,
    NO_TIME,
    TIME_NOT_REPORTED,
    BAD_SET_NAME;

    @Override
    public int code() {
        return 0;
    }
}

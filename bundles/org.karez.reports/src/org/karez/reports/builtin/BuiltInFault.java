package org.karez.reports.builtin;

import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;

/** The data that a built-in report needs and may find missing. */
enum BuiltInFault implements Fault {
    NO_PATH,
    SCENARIO_FAILED,
    NO_PUMPS,
    NOT_A_NUMBER,
    NOT_APPLICABLE,
    NO_CHEMICAL,
    NO_MEASUREMENTS,
    NO_SUCH_LOCATION,
    NOTHING_TO_COMPARE,
    NO_TIMES,
    NO_STATISTIC,
    STATISTIC_OVER_TIME,
    TOO_MANY_ROWS,
    TOO_MANY_SERIES,
    TOO_MANY_PANELS,

    NO_DIFFERENCE,
    OTHER_TIMES,
    LIMITS_CROSS;

    @Override
    public int code() {
        return 0;
    }

    ProblemException of(Object... arguments) {
        return new ProblemException(error(arguments));
    }
}

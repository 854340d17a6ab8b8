package org.karez.reports;

import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;

/** Why a report cannot be made as asked. */
enum ReportFault implements Fault {
    UNKNOWN_REPORT,
    BAD_PARAMETER,
    NOT_A_NUMBER,
    TOO_SMALL,
    TOO_LARGE,
    TOO_LATE,
    NOT_A_CHOICE,
    NOT_A_TIME,
    NOT_AN_AREA,
    TIME_NOT_REPORTED,
    NO_SUCH_ELEMENT,
    TOO_FEW,
    NOTHING_MATCHES,
    NO_PERIODS,
    NO_TOTALS;

    @Override
    public int code() {
        return 0;
    }

    ProblemException of(Object... arguments) {
        return new ProblemException(error(arguments));
    }
}

package org.karez.studies.builtin;

import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;

/** Why a study cannot be made as asked. */
enum BuiltInStudyFault implements Fault {
    NOT_A_JUNCTION,
    NO_JUNCTIONS,
    NOT_WHOLE,
    ALL_CUT_OFF,
    NO_VALVES,
    NOT_IN_SHUTDOWN,
    NO_DURATION,
    NEGATIVE_POSITION,
    OUTAGE_FAILED,
    NO_SOURCE,
    NO_MEASUREMENTS,
    TOO_MANY_GROUPS,
    TRIAL_FAILED,
    NO_BOOSTER,
    NOT_A_NUMBER,
    NOT_OF_PIPES,
    SAME_SCENARIO;

    @Override
    public int code() {
        return 0;
    }

    ProblemException of(Object... arguments) {
        return new ProblemException(error(arguments));
    }
}

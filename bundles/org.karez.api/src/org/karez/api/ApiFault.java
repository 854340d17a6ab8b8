package org.karez.api;

import org.karez.model.problem.Fault;

/** What a program can ask for in vain. */
enum ApiFault implements Fault {
    NO_SUCH_ELEMENT,
    TIME_NOT_REPORTED,
    NO_PERIODS,
    NO_SUCH_RESULT,
    NO_SUCH_ATTRIBUTE,
    NO_SUCH_KIND,
    NOT_ADJUSTABLE,
    CHECK_VALVE;

    @Override
    public int code() {
        return 0;
    }
}

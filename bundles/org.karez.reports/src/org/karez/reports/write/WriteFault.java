package org.karez.reports.write;

import org.karez.model.problem.Fault;

/** Why a report is not written, or not as it is. */
enum WriteFault implements Fault {
    UNKNOWN_EXTENSION,
    MISSING_LETTERS,
    NO_GRAPHICS;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.reports.write;

import org.karez.model.problem.Fault;

/** The errors and warnings of writing a report. */
enum WriteFault implements Fault {
    UNREADABLE_RESULT,
    NO_PICTURE,
    UNKNOWN_EXTENSION,
    MISSING_LETTERS,
    NO_GRAPHICS;

    @Override
    public int code() {
        return 0;
    }
}

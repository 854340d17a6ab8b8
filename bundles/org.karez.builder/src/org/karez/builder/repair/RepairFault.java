package org.karez.builder.repair;

import org.karez.model.problem.Fault;

/** What can go wrong with a repair. */
enum RepairFault implements Fault {
    BAD_TOLERANCE,
    TOLERANCE_TOO_WIDE,
    NO_SUCH_FIX,
    NOT_FIXED,
    MORE;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.ui.desk;

import org.karez.model.problem.Fault;

/** What can go wrong beside editing. */
enum DeskFault implements Fault {
    NO_RECOVERY,
    NO_SCRATCH;

    @Override
    public int code() {
        return 0;
    }
}

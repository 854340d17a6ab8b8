package org.karez.ui.desk;

import org.karez.model.problem.Fault;

/** What can go wrong in the work that runs alongside editing. */
enum DeskFault implements Fault {
    NO_RECOVERY,
    NO_SCRATCH;

    @Override
    public int code() {
        return 0;
    }
}

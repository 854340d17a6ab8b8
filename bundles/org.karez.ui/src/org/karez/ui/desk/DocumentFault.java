package org.karez.ui.desk;

import org.karez.model.problem.Fault;

/** What can go wrong in the work that runs alongside editing. */
enum DocumentFault implements Fault {
    NO_RECOVERY,
    SCENARIO_FAILED,
    NO_SCRATCH;

    @Override
    public int code() {
        return 0;
    }
}

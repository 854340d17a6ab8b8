package org.karez.studies;

import org.karez.model.problem.Fault;

/** Why a study cannot be found. */
enum StudyFault implements Fault {
    TOO_MUCH_WORK,
    UNKNOWN_STUDY;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.builder.skeleton;

import org.karez.model.problem.Fault;

/** Why a model cannot be skeletonised. */
enum SkeletonFault implements Fault {
    BAD_DIAMETER,
    NO_OPERATION,
    NOTHING_KEPT,
    DOES_NOT_RUN;

    @Override
    public int code() {
        return 0;
    }
}

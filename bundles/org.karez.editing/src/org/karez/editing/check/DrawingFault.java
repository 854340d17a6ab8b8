package org.karez.editing.check;

import org.karez.model.problem.Fault;

/** What is allowed, but is more often a slip than meant. */
enum DrawingFault implements Fault {
    CLOSED_OFF,
    NEAR_MISS,
    DUPLICATE_PIPE,
    NOT_ON_MAP;

    @Override
    public int code() {
        return 0;
    }
}

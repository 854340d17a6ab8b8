package org.karez.model.property;

import org.karez.model.problem.Fault;

/** A value outside the {@link Range} of the same name. */
enum RangeFault implements Fault {
    ANY,
    NON_NEGATIVE,
    POSITIVE,
    ZERO_OR_ONE;

    @Override
    public int code() {
        return 202;
    }
}

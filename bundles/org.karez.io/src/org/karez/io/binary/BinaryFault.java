package org.karez.io.binary;

import org.karez.model.problem.Fault;

/** What can be wrong with results from elsewhere. */
enum BinaryFault implements Fault {
    ONLY_RESULTS,
    OTHER_UNITS,
    OTHER_NETWORK,
    STRANGERS,
    TOO_MANY_PERIODS;

    @Override
    public int code() {
        return 0;
    }
}

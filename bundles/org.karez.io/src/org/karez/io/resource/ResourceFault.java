package org.karez.io.resource;

import org.karez.model.problem.Fault;

/** What can be wrong with a resource itself. */
enum ResourceFault implements Fault {
    NOT_ONE_NETWORK;

    @Override
    public int code() {
        return 0;
    }
}

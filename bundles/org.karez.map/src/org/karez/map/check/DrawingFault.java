package org.karez.map.check;

import org.karez.model.problem.Fault;

/** What is allowed on a map, but is more often a slip than meant. */
enum DrawingFault implements Fault {
    NEAR_MISS;

    @Override
    public int code() {
        return 0;
    }
}

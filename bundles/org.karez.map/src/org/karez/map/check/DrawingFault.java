package org.karez.map.check;

import org.karez.model.problem.Fault;

/** What is allowed on a map, but is usually a mistake. */
enum DrawingFault implements Fault {
    NEAR_MISS;

    @Override
    public int code() {
        return 0;
    }
}

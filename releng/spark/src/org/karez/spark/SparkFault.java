package org.karez.spark;

import org.karez.model.problem.Fault;

/** What can go wrong on a cluster. */
enum SparkFault implements Fault {
    CLUSTER_FAILED;

    @Override
    public int code() {
        return 0;
    }
}

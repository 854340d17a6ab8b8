package org.karez.map;

import org.karez.model.problem.Fault;

/** What can be wrong with a world file. */
enum MapFault implements Fault {
    NOT_SIX_NUMBERS,
    NOT_A_NUMBER,
    TURNED;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.map;

import org.karez.model.problem.Fault;

/** What can be wrong with a world file, or with a layer's declaration. */
enum MapFault implements Fault {
    NOT_SIX_NUMBERS,
    NOT_A_NUMBER,
    TURNED,
    BAD_LAYER,
    DUPLICATE_LAYER;

    @Override
    public int code() {
        return 0;
    }
}

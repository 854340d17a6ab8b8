package org.karez.ui.map;

import org.karez.model.problem.Fault;

/** Why a file cannot be a backdrop. */
enum BackdropFault implements Fault {
    TOO_LARGE,
    NO_PICTURE;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.ui.tables.grid;

import org.karez.model.problem.Fault;

/** Why a block does not fit a grid. */
public enum GridFault implements Fault {
    TOO_WIDE,
    TOO_LONG,
    NO_HEADING,
    NOT_PASTED,
    NO_SUCH_ROW,
    ROW_TWICE,
    HALF_FILLED,
    TOO_MANY_TO_COPY;

    @Override
    public int code() {
        return 0;
    }
}

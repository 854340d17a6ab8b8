package org.karez.editing.edit;

import org.karez.model.problem.Fault;

/** Why an edit cannot be made. */
enum EditFault implements Fault {
    TWO_STORAGES,
    DEMAND_LOST,
    TWO_SOURCES,
    NOTHING_TO_PASTE;

    @Override
    public int code() {
        return 0;
    }
}

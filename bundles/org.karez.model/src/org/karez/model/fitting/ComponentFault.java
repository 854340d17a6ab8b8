package org.karez.model.fitting;

import org.karez.model.problem.Fault;

/** What can be wrong with a component. */
public enum ComponentFault implements Fault {
    MISSING,
    WRONG_HOST,
    TWICE,
    UNKNOWN_PROPERTY,
    BAD_VALUE,
    BLANK,
    TOO_LOW,
    TOO_HIGH,
    OF_COMPONENT,
    BAD_DECLARATION,
    COMPONENT_FAILED;

    @Override
    public int code() {
        return 0;
    }
}

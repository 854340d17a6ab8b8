package org.karez.model.attribute;

import org.karez.model.problem.Fault;

/** What can be wrong with a user attribute or its value. */
public enum AttributeFault implements Fault {
    BAD_NAME,
    NAME_TAKEN,
    TOO_MANY,
    NO_KINDS,
    NO_CHOICES,
    NOT_A_NUMBER,
    NOT_A_CHOICE,
    NOT_A_DATE,
    NOT_YES_OR_NO,
    TOO_LONG,
    VALUE_DOES_NOT_FIT;

    @Override
    public int code() {
        return 0;
    }
}

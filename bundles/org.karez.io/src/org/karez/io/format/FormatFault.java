package org.karez.io.format;

import org.karez.model.extension.Internal;
import org.karez.model.problem.Fault;

/** What can be wrong with the choice of a format or with its parameters, and with a file of any format. */
@Internal
public enum FormatFault implements Fault {
    UNKNOWN_FORMAT,
    UNKNOWN_EXTENSION,
    CANNOT_READ,
    CANNOT_WRITE,
    CANNOT_ADD,
    NOT_A_SIZE,
    NOT_A_CHOICE,
    NOT_A_TIME,
    TIME_NOT_REPORTED,
    DAMAGED,
    TOO_MANY_ELEMENTS;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.io.side;

import org.karez.model.problem.Fault;

/** What can be wrong with a calibration, pattern or curve file. */
enum AuxiliaryFileFault implements Fault {
    NOT_A_NUMBER,
    NOT_A_POINT,
    NOT_A_MEASUREMENT,
    NO_VALUES,
    WHICH_ELEMENT,
    NO_SUCH_ELEMENT,
    WHICH_VARIABLE,
    VARIABLE_GUESSED,
    NO_OBSERVATIONS,
    UNKNOWN_PLACE,
    HEADINGS;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.editing.field;

import org.karez.model.problem.Fault;

/** What can be wrong with a typed value. */
enum FieldFault implements Fault {
    REQUIRED,
    READ_ONLY,

    NOT_WHOLE,
    NON_NEGATIVE,
    POSITIVE,
    ZERO_OR_ONE,
    NOT_BETWEEN,
    NOT_A_TIME,
    BAD_START_DATE,
    LIMITS_CROSS,
    NOT_A_CHOICE,
    NO_SUCH_ELEMENT,
    ID_TAKEN,
    BAD_CHARACTER,
    SAME_ENDS,
    SEVERAL_PATTERNS,
    NO_SUCH_COLUMN,
    COLUMN_TWICE,
    UNIT_NOT_CONVERTIBLE,
    UNIT_NOT_TAKEN;

    @Override
    public int code() {
        return 0;
    }
}

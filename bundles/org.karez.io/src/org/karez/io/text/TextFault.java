package org.karez.io.text;

import org.karez.model.problem.Fault;

/** What can be wrong with text, whatever its format. */
enum TextFault implements Fault {
    ENCODING_GUESSED(0),
    UNKNOWN_ENCODING(0),
    BAD_BYTES(0),
    STRAY_BYTES(0),
    NOT_IN_ENCODING(0),
    DECIMAL_COMMA(0),
    GROUPED_DIGITS(0),
    TYPED_NO_NUMBER(0),
    TYPED_AMBIGUOUS(0),
    AMBIGUOUS_NUMBER(202);

    private final int code;

    TextFault(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

package org.karez.io.text;

import org.karez.model.problem.Fault;

/** What can be wrong with text, whatever its format. */
enum TextFault implements Fault {
    DECIMAL_COMMA(0),
    GROUPED_DIGITS(0),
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

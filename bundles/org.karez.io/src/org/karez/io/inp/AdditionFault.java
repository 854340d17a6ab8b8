package org.karez.io.inp;

import org.karez.model.problem.Fault;

/** The errors and warnings about an input file that is added to a model. */
enum AdditionFault implements Fault {
    CONVERTED,
    UNITS_ASSUMED,
    OPTIONS_KEPT,
    PATTERNS_RETIMED,
    PATTERNS_OUT_OF_STEP,
    IDS_CLASH,
    CONTROLS_REPLACED,
    ATTRIBUTES_WIDENED,
    CONTROLLED_TWICE,
    IDS_RENAMED,
    ELEMENTS_KEPT,
    ELEMENTS_REPLACED;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.simulation.variables;

import org.karez.model.problem.Fault;

/** What can be wrong with the name or the declaration of a variable. */
enum VariableFault implements Fault {
    UNKNOWN_VARIABLE,
    MISSPELT_VARIABLE,
    BAD_DECLARATION,
    OUTPUT_OUT_OF_DATE,
    VARIABLE_FAILED;

    @Override
    public int code() {
        return 0;
    }
}

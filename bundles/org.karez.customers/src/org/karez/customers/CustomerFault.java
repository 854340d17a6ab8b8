package org.karez.customers;

import org.karez.model.problem.Fault;

/** What is wrong with customers, or with the allocation of demand. */
public enum CustomerFault implements Fault {
    NO_POSITION,
    TOO_FAR,
    NO_SUITABLE_PIPE,
    NO_PIPE_IN_ZONE,
    MORE_UNALLOCATED,
    WITHOUT_ZONE,
    UNKNOWN_PATTERN,
    ID_TWICE,
    CONNECTION_RELEASED,
    SCALING_RESET,
    SCENARIO_KEEPS_DEMANDS,
    BAD_DISTANCE,
    BAD_CONSUMPTION,
    NO_SUCH_COLUMN,
    NO_SUCH_PROPERTY,
    NO_CONSUMPTION,
    UNKNOWN_UNIT,
    UNIT_ASSUMED,
    NOT_A_NUMBER,
    BLANK_CONSUMPTION,
    NEGATIVE_CONSUMPTION,
    NO_POINTS,
    SHAPES_IGNORED;

    @Override
    public int code() {
        return 0;
    }
}

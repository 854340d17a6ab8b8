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
    LAST_ROW_IS_SUM,
    NO_POINTS,
    SHAPES_IGNORED,
    NO_POLYGONS,
    NOT_POLYGONS,
    SEVERAL_LAYERS,
    BAD_OPTION,
    MODEL_WITHOUT_CRS,
    NO_CUSTOMERS,
    NONE_ALLOCATED,
    TYPED_DEMANDS_KEPT,
    PATTERN_MEAN,
    NO_SUCH_PATTERN,
    NO_PIPES,
    BAD_TOTAL,
    POLYGONS_UNALLOCATED,
    EMPTY_POLYGON,
    NO_SUCH_ZONE,
    NO_JUNCTIONS,
    NOTHING_TO_SCALE,
    BAD_INFLOW,
    LARGE_FACTOR,
    OTHER_OUTFLOWS,
    DEMANDS_OUT_OF_STEP,
    NO_JUNCTION_ON_LINK;

    @Override
    public int code() {
        return 0;
    }
}

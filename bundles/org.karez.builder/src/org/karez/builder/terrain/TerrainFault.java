package org.karez.builder.terrain;

import org.karez.model.problem.Fault;

/** What can be wrong with a source of elevations. */
public enum TerrainFault implements Fault {
    DAMAGED,
    BAD_SIZE,
    NOT_PLACED,
    NOT_LEVELS,
    UNKNOWN_COMPRESSION,
    BLOCK_TOO_LARGE,
    WRONG_COUNT,
    NOT_A_NUMBER,
    SPOT_COUNT,
    NO_SURFACE,
    UNIT_ASSUMED,
    BAD_UNIT,
    COVERS_NOTHING,
    LARGEST_CHANGE;

    @Override
    public int code() {
        return 0;
    }
}

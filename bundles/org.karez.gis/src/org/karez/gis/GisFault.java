package org.karez.gis;

import org.karez.model.problem.Fault;

/** What can be wrong with geographic data. */
enum GisFault implements Fault {
    UNKNOWN_CRS,
    NO_SOURCE_CRS,
    CANNOT_PROJECT,
    UNREAD_PROJECTION,
    NOT_DEGREES,
    BAD_MAPPING,
    NO_SUCH_COLUMN,
    NOT_A_NUMBER,
    NOT_A_CHOICE,
    UNKNOWN_TYPES,
    NO_SUCH_SERIES,
    ID_TAKEN,
    VALUES_ASSUMED,
    UNITS_ASSUMED,
    OTHER_UNITS,
    NO_FEATURES,
    SHAPES_SKIPPED,
    ATTRIBUTES_RENAMED,
    COLUMNS_LEFT_OUT,
    OTHER_ATTRIBUTE_UNIT,
    TAKEN_FOR_NODES,
    TYPES_IGNORED,
    NO_SUCH_ELEMENTS,
    SECOND_ROWS,
    UNIT_DOES_NOT_FIT,
    UNIT_NOT_KNOWN,
    KEPT_AS_TEXT,
    COLUMNS_RENAMED,
    LOOPS_SKIPPED,
    NO_ENDS,
    NOT_ON_MAP,
    TEXT_CUT,
    BAD_JSON,
    BAD_CSV,
    BAD_GEOMETRY,
    BAD_DXF,
    BINARY_DXF,
    NO_TABLE,
    NO_HEADER,
    RAGGED_ROW;

    @Override
    public int code() {
        return 0;
    }
}

package org.karez.io.inp;

import org.karez.model.problem.Fault;

/** What an input file, or the EPANET that is to read it, cannot hold. */
enum WritingFault implements Fault {
    LAID_OUT_AFRESH,
    NOT_HELD,
    COMPONENTS_IGNORED,
    TEXT_CHANGED,
    IDS_NOT_FOR_EPANET,
    MAP_LEFT_BEHIND,
    UNREAD_LINES,
    PRESSURE_RANGE_WIDENED,
    RENAMED,
    FOREIGN_AS_COMMENTS,
    NO_LEAKAGE,
    NO_BACKFLOW_SWITCH,
    NO_DISABLED,
    NO_PCV,
    NO_JUNCTION,
    OTHER_UNITS,
    GRAVITY_IN_METRES,
    POWER_IN_KILOWATTS;

    @Override
    public int code() {
        return 0;
    }
}

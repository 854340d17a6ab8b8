package org.karez.simulation;

import org.karez.model.problem.Fault;

/** What can go wrong in a run. */
enum RunFault implements Fault {
    UNBALANCED(1),
    HALTED(1),
    UNSTABLE(2),
    CUT_OFF(3),
    ISLAND(3),
    PUMP_FLOW(4),
    PUMP_HEAD(4),
    VALVE_FLOW(5),
    VALVE_PRESSURE(5),
    NEGATIVE_PRESSURE(6),
    TANK_SPILLS(0),
    RECOVERED(0),
    CRAWLING(0),
    DIVERGED(110),
    FRAME_CHANGED(262);

    private final int code;

    RunFault(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

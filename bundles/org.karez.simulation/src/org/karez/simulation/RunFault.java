package org.karez.simulation;

import org.karez.model.problem.Fault;

/** What can go wrong in a run. Those that can cause others come first. */
enum RunFault implements Fault {
    RULE_OVERRIDDEN(0),
    TANK_SPILLS(0),
    TANK_OVERDRAWN(0),
    INFLOW_TRAPPED(0),
    CUT_OFF(3),
    ISLAND(3),
    UNBALANCED(1),
    HALTED(1),
    UNSTABLE(2),
    RECOVERED(0),
    SEARCH_UNSETTLED(0),
    COMPONENT_WARNS(0),
    VALVE_ADDS_HEAD(0),
    PUMP_HEAD(4),
    VALVE_FLOW(5),
    VALVE_PRESSURE(5),
    PUMP_FLOW(4),
    BOTTLENECK(6),
    NEGATIVE_PRESSURE(6),
    ABSURD_PRESSURE(0),
    EMITTER_BACKFLOW(0),
    STAGNANT_AGE(0),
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

package org.karez.model.check;

import org.karez.model.problem.Fault;

/** What the checks can find. */
public enum ModelFault implements Fault {
    TOO_FEW_NODES(223),
    NO_STORAGE(224),
    NO_ID(252),
    DUPLICATE_ID(215),
    LOOSE_END(203),
    SAME_ENDS(222),
    UNCONNECTED_NODE(233),
    ISLAND(0),
    TANK_LEVELS(225),
    TANK_BEYOND_CURVE(225),
    TANK_CURVE_FALLS(225),
    TANK_CURVE_FLAT(0),
    TANK_WITHOUT_DIAMETER(0),
    PUMP_WITHOUT_CURVE(226),
    PUMP_CURVE(227),
    VALVE_AT_STORAGE(219),
    VALVE_WITHOUT_CURVE(206),
    VALVES_CONFLICT(220),
    EMPTY_PATTERN(232),
    EMPTY_CURVE(231),
    CURVE_ORDER(230),
    ACTION_WITHOUT_LINK(204),
    CONTROL_WITHOUT_NODE(203),
    CONTROL_ON_RESERVOIR(0),
    CHECK_VALVE_CONTROLLED(207),
    GPV_SETTING(207),
    NEGATIVE_SETTING(211),
    RULE_INCOMPLETE(221),
    CONDITION_SUBJECT(201),
    PRESSURE_LIMITS(208),
    PRESSURE_EXPONENT(213),
    NO_TRACE_NODE(212),
    NO_HYDRAULICS_FILE(305),
    TOO_LONG(213);

    private final int code;

    ModelFault(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

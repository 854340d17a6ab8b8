package org.karez.solver.network;

import java.util.List;

/** Actions that depend on several conditions. */
public record Rule(List<Condition> conditions, List<Action> thenActions, List<Action> elseActions, double priority) {
    /** The variable that a condition tests. */
    public enum Variable {
        DEMAND,
        SYSTEM_DEMAND,
        HEAD,
        /** Head above the node's elevation. */
        PRESSURE,
        FILL_TIME,
        DRAIN_TIME,
        FLOW,
        STATUS,
        SETTING,
        TIME,
        CLOCK_TIME
    }

    /** How a condition compares. */
    public enum Relation {
        EQUAL,
        NOT_EQUAL,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST
    }

    /**
     * One clause.
     *
     * @param alternative whether OR joins it to the clause before
     * @param subject a node or a link
     * @param value as typed, since the tolerance of a comparison is in typed units; times in seconds
     * @param scale typed units per solver unit
     */
    public record Condition(
            boolean alternative,
            Variable variable,
            int subject,
            Relation relation,
            double value,
            double scale,
            Status status) {}

    /**
     * Opens or closes a link, or changes its setting.
     *
     * @param setting NaN if the action sets the status
     */
    public record Action(int link, Status status, double setting) {}
}

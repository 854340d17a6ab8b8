package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.network.Rule.Condition;
import org.karez.solver.network.Rule.Relation;
import org.karez.solver.network.RunTimes;
import org.karez.solver.network.Storage;

/** Evaluates the conditions of rules. */
final class Conditions {
    /** The tolerance of comparisons, in the units that the rule was typed in. */
    private static final double TOLERANCE = 1e-3;

    private final State state;

    Conditions(State state) {
        this.state = state;
    }

    /**
     * Whether a rule's conditions hold at the end of a rule step of {@code seconds}. OR binds more tightly than AND.
     */
    boolean hold(List<Condition> conditions, long seconds) {
        boolean groupHolds = true;
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            if (condition.alternative()) {
                groupHolds = groupHolds || holds(condition, seconds);
            } else if (groupHolds) {
                groupHolds = holds(condition, seconds);
            } else {
                return false;
            }
        }
        return groupHolds;
    }

    /** The present value of each condition's variable, and whether the condition holds. */
    List<ConditionValue> read(List<Condition> conditions, long seconds) {
        return conditions.stream()
                .map(condition -> new ConditionValue(valueOf(condition) * condition.scale(), holds(condition, seconds)))
                .toList();
    }

    private boolean holds(Condition condition, long seconds) {
        RunTimes schedule = state.network.schedule();
        long since = state.time - seconds + 1;
        return switch (condition.variable()) {
            case TIME -> compareTime(condition, since, state.time);
            case CLOCK_TIME -> compareTime(condition, schedule.clockTime(since), schedule.clockTime(state.time));
            case STATUS ->
                condition.relation()
                        == (state.status(condition.subject()).plain() == condition.status()
                                ? Relation.EQUAL
                                : Relation.NOT_EQUAL);
            default -> compare(condition, valueOf(condition));
        };
    }

    private double valueOf(Condition condition) {
        int subject = condition.subject();
        return switch (condition.variable()) {
            case TIME -> (double) state.time;
            case CLOCK_TIME -> (double) state.network.schedule().clockTime(state.time);
            case STATUS -> state.status(subject).plain().ordinal();
            case SYSTEM_DEMAND -> state.systemDemand();
            case DEMAND -> state.outflowAt(subject);
            case HEAD -> state.headAt(subject);
            case PRESSURE -> state.headAt(subject) - state.network.elevation()[subject];
            case FLOW -> Math.abs(state.flow(subject));
            case SETTING -> state.setting[subject];
            case FILL_TIME -> secondsToLimit(subject, true);
            case DRAIN_TIME -> secondsToLimit(subject, false);
        };
    }

    /** A time is equal to any moment of the rule step, which may span midnight. */
    private static boolean compareTime(Condition condition, long first, long last) {
        long time = (long) condition.value();
        boolean within = first <= last ? first <= time && time <= last : first <= time || time <= last;
        return switch (condition.relation()) {
            case EQUAL -> within;
            case NOT_EQUAL -> !within;
            case BELOW -> last < time;
            case AT_MOST -> last <= time;
            case ABOVE -> last > time;
            case AT_LEAST -> last >= time;
        };
    }

    /** As in EPANET, it is the strict relations that admit a value within the tolerance. NaN satisfies none. */
    private static boolean compare(Condition condition, double solverValue) {
        double value = solverValue * condition.scale();
        double limit = condition.value();
        return switch (condition.relation()) {
            case EQUAL -> Math.abs(value - limit) <= TOLERANCE;
            case NOT_EQUAL -> Math.abs(value - limit) >= TOLERANCE;
            case BELOW -> value <= limit + TOLERANCE;
            case AT_MOST -> value <= limit - TOLERANCE;
            case ABOVE -> value >= limit - TOLERANCE;
            case AT_LEAST -> value >= limit + TOLERANCE;
        };
    }

    /** The time until a tank is full or empty; NaN unless the node is a tank that is moving towards that limit. */
    private double secondsToLimit(int node, boolean full) {
        double inflow = state.outflowAt(node);
        if ((full ? inflow : -inflow) > NumericLimits.TRICKLE
                && state.network.storage(node) instanceof Storage.Tank tank) {
            return ((full ? tank.maximumVolume() : tank.minimumVolume()) - state.volume(node)) / inflow;
        }
        return Double.NaN;
    }
}

package org.karez.solver.hydraulics;

/**
 * What cut a time step short.
 *
 * @param subject a tank's node, or the number of a control or a rule
 */
public record StepCause(Kind kind, int subject) {
    /** The kind of object that cut the step short. */
    public enum Kind {
        TANK,
        CONTROL,
        RULE
    }
}

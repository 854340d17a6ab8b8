package org.karez.solver.network;

/**
 * Gives a link a status and a setting when something happens.
 *
 * @param setting NaN for none
 */
public record Control(Trigger trigger, int link, Status status, double setting) {
    /** The condition that triggers a control. */
    public sealed interface Trigger {}

    /** The head of a node is at or beyond a threshold. */
    public record Level(int node, boolean above, double head) implements Trigger {}

    /** Fires {@code time} seconds after the start of the run or, if daily, after midnight. */
    public record Timer(long time, boolean daily) implements Trigger {}
}

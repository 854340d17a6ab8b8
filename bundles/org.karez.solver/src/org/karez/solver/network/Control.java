package org.karez.solver.network;

/**
 * Gives a link a status and a setting when something happens.
 *
 * @param setting NaN for none
 */
public record Control(Trigger trigger, int link, Status status, double setting) {
    /** What sets a control off. */
    public sealed interface Trigger {}

    /** The head of a node is at or beyond a threshold. */
    public record Level(int node, boolean above, double head) implements Trigger {}

    /** So many seconds have passed since the start of the run or, if daily, since midnight. */
    public record Timer(long time, boolean daily) implements Trigger {}
}

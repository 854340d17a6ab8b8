package org.karez.solver.hydraulics;

/**
 * What will cut a step short, at the present flows.
 *
 * @param subject a tank's node or a control's number; negative if nothing comes in time
 */
public record Upcoming(long seconds, int subject) {}

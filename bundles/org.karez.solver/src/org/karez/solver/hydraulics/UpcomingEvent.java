package org.karez.solver.hydraulics;

/**
 * The next tank or control event that will shorten a time step, at the present flows.
 *
 * @param subject a tank's node or a control's number; negative if none occurs within the step
 */
public record UpcomingEvent(long seconds, int subject) {}

package org.karez.solver.energy;

/**
 * One pump's use over a run. Means are over the time that it ran.
 *
 * @param share of the run's duration
 * @param efficiency from 0 to 1
 * @param powerPerFlow kW per cubic foot per second
 * @param meanPower kW
 * @param peakPower kW
 */
public record PumpUse(
        double share, double efficiency, double powerPerFlow, double meanPower, double peakPower, double costPerDay) {}

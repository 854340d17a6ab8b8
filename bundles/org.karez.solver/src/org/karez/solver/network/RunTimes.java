package org.karez.solver.network;

/** The times of a run, in seconds. Every step is positive. */
public record RunTimes(
        long duration,
        long hydraulicStep,
        long qualityStep,
        long ruleStep,
        long patternStep,
        long patternStart,
        long reportStep,
        long reportStart,
        long startClockTime) {

    public static final long DAY = 86_400;

    /** The period of the patterns at a time into the run. */
    public long patternPeriod(long time) {
        return (time + patternStart) / patternStep;
    }

    /** Seconds since midnight at a time into the run. */
    public long clockTime(long time) {
        return (time + startClockTime) % DAY;
    }
}

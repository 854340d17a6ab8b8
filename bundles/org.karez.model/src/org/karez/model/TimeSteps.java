package org.karez.model;

import org.karez.model.extension.Internal;

/** The times in force, in seconds, which may differ from those typed. */
@Internal
public record TimeSteps(long hydraulic, long quality, long rule, long pattern, long report, long reportStart) {
    /** The maximum number of reporting periods in a run. */
    public static final int MOST_PERIODS = 1_000_000;

    private static final long HOUR = 3600;

    /**
     * The hydraulic step is limited to the pattern and report steps, and the quality and rule steps to the hydraulic
     * one.
     */
    public static TimeSteps of(TimeOptions times) {
        long pattern = orElse(times.getPatternStep(), HOUR);
        long report = orElse(times.getReportStep(), pattern);
        long hydraulic = Math.min(orElse(times.getHydraulicStep(), HOUR), Math.min(pattern, report));
        long tenth = Math.max(hydraulic / 10, 1);
        return new TimeSteps(
                hydraulic,
                Math.min(orElse(times.getQualityStep(), tenth), hydraulic),
                Math.min(orElse(times.getRuleStep(), tenth), hydraulic),
                pattern,
                report,
                times.getReportStart() > times.getDuration() ? 0 : times.getReportStart());
    }

    private static long orElse(long step, long standard) {
        return step > 0 ? step : standard;
    }
}

package org.karez.model.check;

import org.karez.model.HydraulicOptions;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.QualityAnalysis;
import org.karez.model.TimeOptions;
import org.karez.model.TimeSteps;
import org.karez.model.problem.ProblemSink;
import org.karez.model.property.Property;
import org.karez.model.text.Names;

/** A run is short enough to end. */
public final class DurationCheck implements Check {
    /** Results and hydraulics files count seconds in 32 bits, and a step may begin just before the end. */
    private static final long LONGEST_TIME = Integer.MAX_VALUE / 2;

    private static final long MOST_STEPS = 10_000_000;

    /** The maximum number of quality steps, and of rule steps. A year in steps of one second is a third of this. */
    private static final long MOST_SHORT_STEPS = 100_000_000;

    private static final int MOST_TRIALS = 1_000_000;

    @Override
    public void inspect(Network network, ProblemSink problems) {
        HydraulicOptions options = network.getHydraulics();
        int trials = Math.max(options.getTrials(), options.isContinueUnbalanced() ? options.getExtraTrials() : 0);
        if (trials > MOST_TRIALS) {
            problems.accept(ModelFault.TOO_MANY_TRIALS
                    .error(trials, MOST_TRIALS)
                    .about(
                            options,
                            trials == options.getTrials()
                                    ? Literals.HYDRAULIC_OPTIONS__TRIALS
                                    : Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED));
        }
        TimeOptions times = network.getTimes();
        for (Property time : Property.allOf(Literals.TIME_OPTIONS)) {
            if (time.valueIn(times) > LONGEST_TIME) {
                problems.accept(ModelFault.TOO_LONG
                        .error(Names.of(time.attribute()), LONGEST_TIME / 3600)
                        .about(times, time.attribute()));
                return;
            }
        }
        TimeSteps steps = TimeSteps.of(times);
        long periods = (times.getDuration() - steps.reportStart()) / steps.report() + 1;
        long balances = times.getDuration() / steps.hydraulic();
        if (periods > TimeSteps.MOST_PERIODS) {
            problems.accept(ModelFault.TOO_MANY_PERIODS
                    .error(periods, TimeSteps.MOST_PERIODS)
                    .about(times, Literals.TIME_OPTIONS__DURATION));
        } else if (balances > MOST_STEPS) {
            problems.accept(ModelFault.TOO_MANY_STEPS
                    .error(balances, MOST_STEPS)
                    .about(times, Literals.TIME_OPTIONS__DURATION));
        } else if (network.getQuality().getAnalysis() != QualityAnalysis.NONE
                && times.getDuration() / steps.quality() > MOST_SHORT_STEPS) {
            problems.accept(ModelFault.TOO_MANY_QUALITY_STEPS
                    .error(times.getDuration() / steps.quality(), MOST_SHORT_STEPS)
                    .about(times, Literals.TIME_OPTIONS__QUALITY_STEP));
        } else if (!network.getRules().isEmpty() && times.getDuration() / steps.rule() > MOST_SHORT_STEPS) {
            problems.accept(ModelFault.TOO_MANY_RULE_STEPS
                    .error(times.getDuration() / steps.rule(), MOST_SHORT_STEPS)
                    .about(times, Literals.TIME_OPTIONS__RULE_STEP));
        }
    }
}

package org.karez.model.check;

import java.util.function.Consumer;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.TimeOptions;
import org.karez.model.TimeSteps;
import org.karez.model.problem.Problem;
import org.karez.model.property.Property;
import org.karez.model.text.Names;

/** A run is short enough to end. */
final class DurationCheck implements Check {
    /** Results and hydraulics files count seconds in 32 bits, and a step may begin just before the end. */
    private static final long LONGEST_TIME = Integer.MAX_VALUE / 2;

    private static final long MOST_STEPS = 10_000_000;

    @Override
    public void inspect(Network network, Consumer<Problem> problems) {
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
        }
    }
}

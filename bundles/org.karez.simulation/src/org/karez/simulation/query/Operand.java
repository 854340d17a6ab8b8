package org.karez.simulation.query;

import java.util.Locale;
import java.util.function.Function;
import org.karez.model.Element;
import org.karez.model.Statistic;
import org.karez.model.problem.Problem;
import org.karez.model.text.RunCalendar;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.Variables;

/**
 * A variable as a query reads it: as it is now, as a statistic of the run, or at a time.
 *
 * @param seconds into the run; negative for no time
 * @param refusal puts a problem at the variable's place in the query
 */
record Operand(ElementVariable variable, Statistic statistic, long seconds, Function<Problem, QueryException> refusal) {
    /** The values, with null for one that is unknown. Texts are in small letters, and a blank one is empty. */
    Function<Element, Object> bind(Scope scope) {
        Readings readings = scope.catalogue().at(variable.isResult() ? moment(scope) : null);
        boolean isText = variable.type() == ElementVariable.Type.TEXT || variable.type() == ElementVariable.Type.CHOICE;
        boolean needsWater = (variable.equals(Variables.PRESSURE) || variable.equals(Variables.HEAD))
                && statistic != Statistic.RANGE;
        return element -> switch (readings.value(variable, element)) {
            case null ->
                !variable.appliesTo(element)
                        ? null
                        : needsWater && readings.isCutOff(element)
                                ? (Object) Double.NEGATIVE_INFINITY
                                : isText && !variable.isResult() ? "" : null;
            case String text -> text.toLowerCase(Locale.ROOT);
            case Double number -> variable.equals(Variables.FLOW) ? Math.abs(number) : number;
            case Object other -> other;
        };
    }

    private Moment moment(Scope scope) {
        if (statistic == Statistic.NONE && seconds < 0 && scope.now() != null) {
            return scope.now();
        }
        RunRecord run = scope.run() == null ? null : scope.run().get();
        if (run == null || run.periodCount() == 0) {
            throw refusal.apply(QueryFault.NO_RESULTS.error(variable.id()));
        }
        if (statistic != Statistic.NONE) {
            return run.over(statistic, share -> {});
        }
        if (seconds < 0 && run.periodCount() > 1) {
            throw refusal.apply(QueryFault.NO_TIME.error(variable.id()));
        }
        int nearest = run.results().periodNear(seconds);
        if (seconds >= 0 && run.results().time(nearest) != seconds) {
            throw refusal.apply(QueryFault.TIME_NOT_REPORTED.error(
                    RunCalendar.of(run.network()).text(seconds),
                    RunCalendar.of(run.network()).text(run.results().time(nearest))));
        }
        return run.at(nearest);
    }
}

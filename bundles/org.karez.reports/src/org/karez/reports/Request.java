package org.karez.reports;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.karez.io.format.Arguments;
import org.karez.model.Element;
import org.karez.model.extension.Internal;
import org.karez.simulation.Outcome;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;

/** What a report is built from: a run, and the values of its parameters. */
public final class Request extends Answers {
    private final RunRecord run;

    private final DoubleConsumer progress;

    Request(List<Parameter> parameters, Arguments arguments, RunRecord run, DoubleConsumer progress) {
        super(parameters, arguments, run.network());
        this.run = run;

        this.progress = progress;
    }

    /** The run, which has at least one reporting time. */
    public RunRecord run() {
        if (run.periodCount() == 0) {
            throw ReportFault.NO_PERIODS.of();
        }
        return run;
    }

    /** The run, even if it failed before its first reporting time. */
    public RunRecord runHoweverShort() {
        return run;
    }

    /** The run's totals. Results that came in a file have none, which is a {@code ProblemException}. */
    public Outcome outcome() {
        return run.outcome().orElseThrow(ReportFault.NO_TOTALS::of);
    }

    /** Receives the fraction that is done. Call it now and then: it throws if the user has cancelled. */
    public DoubleConsumer progress() {
        return progress;
    }

    /** The results at a reporting time, or their statistic. Blank is the first time. */
    public Moment moment(String id) {
        return moment(id, run(), progress);
    }

    @Internal
    @Override
    protected boolean canRun() {
        return true;
    }

    /** Runs a query. A result that names no time is read at the report's time, if the report has one. */
    @Internal
    @Override
    protected List<Element> select(Query query) {
        return query.select(new Scope(
                catalogue(),
                this::run,
                momentParameter()
                        .filter(id -> query.needsResults())
                        .map(this::moment)
                        .orElse(null)));
    }
}

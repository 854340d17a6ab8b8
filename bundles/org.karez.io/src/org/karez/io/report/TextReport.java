package org.karez.io.report;

import java.util.List;
import org.karez.io.file.PendingFile;
import org.karez.model.problem.Problem;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.PeriodResults;

/** The report of one whole run: its log while it goes on, its tables when it is over. */
public final class TextReport {
    private final Simulation simulation;
    private final String modelName;
    private final ReportWriter writer;

    public TextReport(PendingFile file, Simulation simulation, String modelName) {
        this.simulation = simulation;
        this.modelName = modelName;
        writer = begin(file);
        writer.begun();
    }

    /** The report of a model that cannot run. */
    public static void writeRefusal(PendingFile file, List<Problem> problems) {
        ReportWriter writer = new ReportWriter(file::write);
        writer.banner();
        writer.refusal(problems);
        writer.flush();
    }

    private ReportWriter begin(PendingFile file) {
        ReportWriter begun = new ReportWriter(file::write);
        begun.layOutFor(simulation.network());
        begun.banner();
        begun.summary(simulation, modelName);
        return begun;
    }

    /** Begins the log, and returns the listener that writes it. */
    public RunListener log() {
        return writer.log(simulation);
    }

    /**
     * Completes the report, but does not commit it.
     *
     * @param tablesFile another file for the tables, or null
     */
    public void finish(Outcome outcome, PeriodResults results, PendingFile tablesFile) {
        // A halt is in the log already, as the warning that EPANET makes of it.
        // The problems themselves are in the user's language, and the report is in none.
        writer.errors(outcome.problems().stream()
                .filter(problem -> problem.code() != 1)
                .map(problem -> new Problem(
                        problem.severity(),
                        problem.code(),
                        PageWriter.TEXTS.get(problem.code() == 0 ? "componentFailed" : "unsolved"),
                        PageWriter.TEXTS.get("seeMessages"),
                        null,
                        null,
                        null))
                .toList());
        writer.balances(simulation, outcome.flowBalance(), outcome.massBalance());
        writer.ended();
        ReportWriter tables = tablesFile == null ? writer : begin(tablesFile);
        tables.tables(simulation, outcome, results);
        tables.flush();
        writer.flush();
    }
}

package org.karez.io.report;

import java.util.List;
import org.karez.io.file.PendingFile;
import org.karez.model.Network;
import org.karez.model.ReportOptions;
import org.karez.model.StatusDetail;
import org.karez.model.problem.Problem;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunEvent;
import org.karez.simulation.RunListener;
import org.karez.simulation.RunWarning;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Results;

/** Writes the report of one run: its log while it goes on, its tables when it is over. */
public final class TextReport implements RunListener {
    private final Simulation simulation;
    private final String modelName;
    private final ReportOptions options;
    private final Pages pages;
    private final ResultTable nodes;
    private final ResultTable links;

    /** Null if the model asks for no status report. */
    private final StatusLog log;

    public TextReport(PendingFile file, Simulation simulation, String modelName) {
        this.simulation = simulation;
        this.modelName = modelName;
        options = simulation.network().getReport();
        nodes = new ResultTable(simulation, true);
        links = new ResultTable(simulation, false);
        pages = begin(file);
        pages.text("begun", Preamble.now());
        pages.blank();
        log = options.getStatus() == StatusDetail.NONE ? null : new StatusLog(pages, simulation);
    }

    /** The report of a model that cannot run. */
    public static void writeRefusal(PendingFile file, List<Problem> problems) {
        Pages pages = new Pages(file, 0, "");
        Preamble.banner(pages);
        writeErrors(pages, problems);
        pages.text("refused");
        pages.flush();
    }

    private static void writeErrors(Pages pages, List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.isError()) {
                int line = problem.location() == null ? 0 : problem.location().line();
                pages.text(line > 0 ? "errorOnLine" : "error", problem.code(), problem.cause(), problem.remedy(), line);
            }
        }
    }

    private Pages begin(PendingFile file) {
        Network network = simulation.network();
        Pages begun = new Pages(
                file,
                options.getPageSize(),
                network.getTitle().isEmpty() ? "" : network.getTitle().get(0));
        Preamble.banner(begun);
        if (options.isSummary()) {
            Preamble.summary(begun, simulation, modelName);
        }
        return begun;
    }

    /** Whether {@link #finish} needs the run's periods. */
    public boolean hasResultTables() {
        return !nodes.isEmpty() || !links.isEmpty();
    }

    @Override
    public Detail detail() {
        return switch (options.getStatus()) {
            case NONE -> Detail.NO_EVENTS;
            case CHANGES -> Detail.EVENTS;
            case FULL -> Detail.TRIALS;
        };
    }

    @Override
    public void event(RunEvent event) {
        if (log != null && (detail() == Detail.TRIALS || !(event instanceof RunEvent.Detail))) {
            log.event(event);
        }
    }

    @Override
    public void state(NetworkState state) {
        if (log != null) {
            log.state(state);
        }
    }

    @Override
    public void warnings(List<RunWarning> warnings) {
        if (options.isMessages()) {
            WarningLines.write(pages, warnings);
        }
    }

    /**
     * Completes the report, but does not commit it.
     *
     * @param tablesFile another file for the tables, or null
     */
    public void finish(Outcome outcome, Results results, PendingFile tablesFile) {
        // A halt is in the log already, as the warning that EPANET makes of it.
        writeErrors(
                pages,
                outcome.problems().stream()
                        .filter(problem -> problem.code() > 100)
                        .toList());
        if (log != null) {
            outcome.flowBalance().ifPresent(flows -> TotalTables.flowBalance(pages, flows, simulation.units()));
            outcome.massBalance()
                    .ifPresent(masses -> TotalTables.massBalance(
                            pages, masses, simulation.network().getQuality()));
        }
        pages.text("ended", Preamble.now());
        pages.blank();
        Pages tables = tablesFile == null ? pages : begin(tablesFile);
        if (options.isEnergy() && !outcome.pumps().isEmpty()) {
            TotalTables.energy(tables, outcome, simulation.units());
        }
        Period period = new Period(simulation.nodes().size(), simulation.links().size());
        for (int i = 0; i < results.periodCount(); i++) {
            results.read(i, period);
            nodes.write(tables, period);
            links.write(tables, period);
        }
        tables.flush();
        pages.flush();
    }
}

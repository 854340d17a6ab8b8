package org.karez.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.karez.model.Network;
import org.karez.model.StatusDetail;
import org.karez.model.problem.Problem;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.PeriodResults;

/** Writes the parts of a text report, in any order. */
public final class ReportWriter {
    private final PageWriter pages;

    /** The sink gets whole lines, at the latest on {@link #flush}. */
    public ReportWriter(Consumer<String> sink) {
        pages = new PageWriter(sink);
    }

    /** Sets the page size from a model, and takes its title for the page headings. */
    public void layOutFor(Network network) {
        pages.layOut(
                network.getReport().getPageSize(),
                network.getTitle().isEmpty() ? "" : network.getTitle().get(0));
    }

    public void banner() {
        Preamble.banner(pages);
    }

    /** Writes the summary of the model, if its report options ask for one. */
    public void summary(Simulation simulation, String modelName) {
        if (simulation.network().getReport().isSummary()) {
            Preamble.summary(pages, simulation, modelName);
        }
    }

    public void begun() {
        pages.text("begun", Preamble.now());
        pages.blank();
    }

    public void ended() {
        pages.text("ended", Preamble.now());
        pages.blank();
    }

    public void line(String text) {
        pages.line(text);
    }

    /** Writes those problems that are errors. */
    public void errors(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.isError()) {
                int line = problem.location() == null ? 0 : problem.location().line();
                pages.text(line > 0 ? "errorOnLine" : "error", problem.code(), problem.cause(), problem.remedy(), line);
            }
        }
    }

    /** The errors of a file that cannot run. */
    public void refusal(List<Problem> problems) {
        errors(problems);
        pages.text("refused");
    }

    /** Writes the statuses and the warnings of a run, as far as its model asks for them. */
    public RunListener log(Simulation simulation) {
        return new RunLog(pages, simulation);
    }

    /** The balances that an outcome has, if the model asks for a status report. */
    public void balances(
            Simulation simulation, Optional<Outcome.FlowBalance> flows, Optional<Outcome.MassBalance> masses) {
        if (simulation.network().getReport().getStatus() != StatusDetail.NONE) {
            flows.ifPresent(found -> TotalTables.flowBalance(pages, found, simulation.units()));
            masses.ifPresent(found ->
                    TotalTables.massBalance(pages, found, simulation.network().getQuality()));
        }
    }

    /** Whether {@link #tables} needs the run's periods. */
    public static boolean hasResultTables(Simulation simulation) {
        return !new ResultTable(simulation, true).isEmpty() || !new ResultTable(simulation, false).isEmpty();
    }

    /** Energy, nodes and links, as far as the model asks for them. */
    public void tables(Simulation simulation, Outcome outcome, PeriodResults results) {
        if (simulation.network().getReport().isEnergy() && !outcome.pumps().isEmpty()) {
            TotalTables.energy(pages, outcome, simulation.units());
        }
        ResultTable nodes = new ResultTable(simulation, true);
        ResultTable links = new ResultTable(simulation, false);
        Period period = new Period(simulation.nodes().size(), simulation.links().size());
        for (int i = 0; i < results.periodCount() && !(nodes.isEmpty() && links.isEmpty()); i++) {
            results.read(i, period);
            nodes.write(pages, period);
            links.write(pages, period);
        }
    }

    public void flush() {
        pages.flush();
    }
}

package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.model.QualityAnalysis;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.text.Numbers;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.simulation.Journal;
import org.karez.simulation.JournalEntry;
import org.karez.simulation.Outcome;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.Variables;

/** The run's warnings, all that changed in it and why, and its balances of water and mass. */
public final class StatusReport implements Report {
    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.runHoweverShort();
        Outcome outcome = request.outcome();
        boolean steps = request.flag("steps");
        List<JournalEntry> entries = run.journal().stream()
                .filter(entry -> steps || !(entry instanceof JournalEntry.Balanced))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(
                ReportTexts.heading("status.events"),
                ReportTexts.paragraph(
                        "status.steps",
                        outcome.steps(),
                        outcome.trials(),
                        outcome.problems().size())));
        if (run.omittedEntries() > 0 || (steps && outcome.steps() > Journal.MOST_ENTRIES)) {
            blocks.add(new Block.Paragraph(ReportTexts.get("status.omitted", Journal.MOST_ENTRIES), true));
        }
        blocks.add(Table.of(
                ReportTexts.get("status.log"),
                List.of(
                        ReportTexts.time(),
                        ReportTexts.text("status.cause"),
                        ReportTexts.text("status.element"),
                        ReportTexts.text("status.what"),
                        ReportTexts.text("status.why")),
                entries,
                new EventTexts(run)::row));
        blocks.addAll(warnings(run));
        blocks.add(ReportTexts.heading("status.balances"));
        outcome.flowBalance()
                .ifPresent(flows -> blocks.add(balance(
                        "flows",
                        Variables.FLOW.unit(run.network(), null),
                        Variables.FLOW.decimals(run.network()),
                        flows.ratio(),
                        List.of(
                                Map.entry("inflow", flows.inflow()),
                                Map.entry("consumers", flows.consumers()),
                                Map.entry("emitters", flows.emitters()),
                                Map.entry("leakage", flows.leakage()),
                                Map.entry("outflow", flows.outflow()),
                                Map.entry("storage", flows.storage()),
                                Map.entry("deficit", flows.deficit())))));
        outcome.massBalance()
                .filter(masses -> run.network().getQuality().getAnalysis() == QualityAnalysis.CHEMICAL)
                .ifPresent(masses -> blocks.add(balance(
                        "masses",
                        ReactionReport.massUnit(run.network()),
                        0,
                        masses.ratio(),
                        List.of(
                                Map.entry("initial", masses.initial()),
                                Map.entry("inflow", masses.inflow()),
                                Map.entry("outflow", masses.outflow()),
                                Map.entry("reacted", masses.reacted()),
                                Map.entry("stored", masses.stored())))));
        return blocks;
    }

    /** The warnings of the model, and then of its run; empty if there are none. */
    static List<Block> warnings(RunRecord run) {
        List<Problem> problems = run.outcome()
                .map(outcome -> Stream.concat(Validation.check(run.network()).stream(), outcome.problems().stream())
                        .toList())
                .orElse(List.of());
        return problems.isEmpty()
                ? List.of()
                : List.of(
                        ReportTexts.heading("warnings"),
                        Table.of(
                                ReportTexts.get("warnings.table"),
                                List.of(ReportTexts.text("warnings.what"), ReportTexts.text("warnings.remedy")),
                                problems,
                                problem -> List.of(problem.cause(), problem.remedy())));
    }

    private static Table balance(
            String key, String unit, int decimals, double ratio, List<Map.Entry<String, Double>> items) {
        return Table.of(
                ReportTexts.get(key + ".title", Numbers.fixed(ratio, 4)),
                List.of(ReportTexts.text("item"), ReportTexts.number(key + ".amount", unit, decimals)),
                items,
                item -> List.of(ReportTexts.get(key + "." + item.getKey()), item.getValue()));
    }
}

package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.karez.model.Network;
import org.karez.model.text.Names;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** The model's notes and links, its use of energy, and every result at every reporting time. */
public final class FullReport implements Report {
    private static final Set<ElementVariable> LEFT_OUT =
            Set.of(Variables.FRICTION_FACTOR, Variables.REACTION_RATE, Variables.SETTING);

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        Network network = run.network();
        NetworkResults results = run.results();
        int[] periods = ValueTables.periods(request);
        List<Block> blocks = new ArrayList<>();
        if (network.getTitle().size() > 1) {
            blocks.add(new Block.Paragraph(
                    network.getTitle().stream().skip(1).map(String::strip).collect(Collectors.joining("\n"))));
        }
        blocks.add(ReportTexts.heading("full.network"));
        blocks.add(Table.of(
                ReportTexts.get("full.links"),
                List.of(
                        ReportTexts.text("id"),
                        ReportTexts.text("kind"),
                        ReportTexts.text("full.from"),
                        ReportTexts.text("full.to"),
                        column(Variables.LENGTH, network),
                        column(Variables.DIAMETER, network)),
                results.links(),
                link -> Arrays.asList(
                        link,
                        Names.of(link.eClass()),
                        link.getFrom(),
                        link.getTo(),
                        Variables.LENGTH.number(link, network),
                        Variables.DIAMETER.number(link, network))));
        run.outcome()
                .filter(outcome -> !outcome.pumps().isEmpty())
                .ifPresent(outcome ->
                        blocks.addAll(List.of(ReportTexts.heading("energy"), EnergyReport.table(run, outcome))));
        for (boolean ofNodes : List.of(true, false)) {
            List<ElementVariable> measures = ValueTables.epanetResults(ofNodes, network).stream()
                    .filter(measure -> !LEFT_OUT.contains(measure))
                    .toList();
            blocks.add(ReportTexts.heading(ofNodes ? "full.nodes" : "full.links"));
            blocks.add(ValueTables.overTime(
                    ReportTexts.get(ofNodes ? "full.nodeResults" : "full.linkResults"),
                    run,
                    ofNodes ? results.nodes() : results.links(),
                    measures,
                    periods,
                    true));
        }
        blocks.add(ReportTexts.paragraph("full.headLoss", Variables.HEAD.unit(network, null)));
        return blocks;
    }

    private static Column column(ElementVariable measure, Network network) {
        return Column.number(measure.label(), measure.unit(network, null), 2);
    }
}

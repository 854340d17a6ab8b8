package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.model.Network;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.RunRecord;

/** The model's notes and links, its use of energy, and every result at every reporting time. */
public final class FullReport implements Report {
    private static final Set<Measure> LEFT_OUT =
            EnumSet.of(Measure.FRICTION_FACTOR, Measure.REACTION_RATE, Measure.SETTING);

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        Network network = run.network();
        NetworkResults results = run.results();
        long from = request.seconds("from").orElse(0);
        long to = request.seconds("to").orElse(Long.MAX_VALUE);
        int[] periods = IntStream.range(0, run.periodCount())
                .filter(period -> results.time(period) >= from && results.time(period) <= to)
                .toArray();
        if (periods.length == 0) {
            throw BuiltInFault.NO_TIMES.of(
                    Numbers.shortClock(results.time(0)), Numbers.shortClock(results.time(run.periodCount() - 1)));
        }
        List<Block> blocks = new ArrayList<>();
        if (network.getTitle().size() > 1) {
            blocks.add(new Block.Paragraph(
                    network.getTitle().stream().skip(1).map(String::strip).collect(Collectors.joining("\n"))));
        }
        blocks.add(Words.heading("full.network"));
        blocks.add(Table.of(
                Words.get("full.links"),
                List.of(
                        Words.text("id"),
                        Words.text("kind"),
                        Words.text("full.from"),
                        Words.text("full.to"),
                        column(Measure.LENGTH, network),
                        column(Measure.DIAMETER, network)),
                results.links(),
                link -> Arrays.asList(
                        link,
                        Names.of(link.eClass()),
                        link.getFrom(),
                        link.getTo(),
                        Measure.LENGTH.typed(link, network),
                        Measure.DIAMETER.typed(link, network))));
        run.outcome()
                .filter(outcome -> !outcome.pumps().isEmpty())
                .ifPresent(
                        outcome -> blocks.addAll(List.of(Words.heading("energy"), EnergyReport.table(run, outcome))));
        for (boolean ofNodes : List.of(true, false)) {
            List<Measure> measures = ValueTables.results(ofNodes, network).stream()
                    .filter(measure -> !LEFT_OUT.contains(measure))
                    .toList();
            blocks.add(Words.heading(ofNodes ? "full.nodes" : "full.links"));
            blocks.add(ValueTables.overTime(
                    Words.get(ofNodes ? "full.nodeResults" : "full.linkResults"),
                    run,
                    ofNodes ? results.nodes() : results.links(),
                    measures,
                    periods));
        }
        blocks.add(Words.paragraph("full.headLoss", Measure.HEAD.unit(network, null)));
        return blocks;
    }

    private static Column column(Measure measure, Network network) {
        return Column.number(measure.label(), measure.unit(network, null), 2);
    }
}

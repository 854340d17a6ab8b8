package org.karez.reports.builtin;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.QualityAnalysis;
import org.karez.model.text.Numbers;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.Outcome;
import org.karez.simulation.variables.Variables;

/** Where a chemical reacts: in the water of the pipes, at their walls, or in the tanks. */
public final class ReactionReport implements Report {
    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        if (network.getQuality().getAnalysis() != QualityAnalysis.CHEMICAL
                || network.getTimes().getDuration() == 0) {
            throw BuiltInFault.NO_CHEMICAL.of();
        }
        Outcome.MassBalance masses = request.outcome().massBalance().orElseThrow(BuiltInFault.NO_CHEMICAL::of);
        Outcome.Rates rates = masses.rates();
        double inflow = masses.inflow() * 3600 / (double) network.getTimes().getDuration();
        double[] perHour = {rates.bulk(), rates.wall(), rates.tank()};
        double total = DoubleStream.of(perHour).sum();
        List<String> places = Stream.of("bulk", "wall", "tanks")
                .map(place -> ReportTexts.get("reaction." + place))
                .toList();
        String unit = massUnit(network) + "/h";
        int decimals = Math.max(total, inflow) < 1000 ? 3 : 0;
        String chemical = Variables.QUALITY.label(network);
        Block figures = new Block.Figures(List.of(
                ReportTexts.figure("reaction.inflow", inflow, decimals, unit, chemical),
                ReportTexts.figure(
                        "reaction.total",
                        total,
                        decimals,
                        unit,
                        inflow > 0
                                ? ReportTexts.get("reaction.ofInflow", Numbers.fixed(100 * total / inflow, 1))
                                : "")));
        if (total == 0) {
            return List.of(figures, ReportTexts.paragraph("reaction.none", chemical));
        }
        return List.of(
                figures,
                new Table(
                        ReportTexts.get("reaction.table"),
                        List.of(
                                ReportTexts.text("reaction.place"),
                                ReportTexts.number("reaction.rate", unit, decimals),
                                ReportTexts.number("reaction.share", "%", 2)),
                        places.size(),
                        row -> List.of(places.get(row), perHour[row], 100 * perHour[row] / total)),
                new Chart(
                        ReportTexts.get("reaction.chart", chemical),
                        Axis.ofCategories(ReportTexts.get("reaction.place"), places),
                        Axis.of(ReportTexts.get("reaction.rate"), unit),
                        List.of(Series.slices(ReportTexts.get("reaction.rate"), perHour))));
    }

    static String massUnit(Network network) {
        return Variables.QUALITY.unit(network, null).replaceFirst("/.*", "");
    }
}

package org.karez.reports.builtin;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Ranking;

/** The cumulative distribution of a value over the nodes, or over the links. */
public final class FrequencyGraph implements Report {
    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        ElementVariable measure = request.elementVariable("variable").orElseThrow();
        Moment moment = request.moment("time");
        List<Element> chosen = request.elements("elements");
        Ranking ranking = moment.readings()
                .ranking(measure, chosen.isEmpty() ? ValueTables.elementsOf(measure, network) : chosen);
        float[] values = ranking.values();
        double[] sorted = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] shares = IntStream.rangeClosed(1, sorted.length)
                .mapToDouble(count -> 100.0 * count / sorted.length)
                .toArray();
        Chart chart = new Chart(
                ReportTexts.get(
                                "frequency.title",
                                measure.label(network),
                                sorted.length,
                                measure.isResult() ? moment.label() : "")
                        .replace(" :", ":"),
                ranking.classes().isEmpty()
                        ? ReportTexts.axis(measure, network)
                        : Axis.ofCategories(measure.label(), ranking.classes()),
                Axis.of(ReportTexts.get("frequency.share"), "%").between(0, 100),
                List.of(Series.of(ReportTexts.get("frequency.share"), Series.Shape.STEPS, sorted, shares)));
        long cutOff = IntStream.range(0, values.length)
                .filter(i -> values[i] == Float.NEGATIVE_INFINITY)
                .count();
        return cutOff == 0 ? List.of(chart) : List.of(chart, ReportTexts.paragraph("frequency.cutOff", cutOff));
    }
}

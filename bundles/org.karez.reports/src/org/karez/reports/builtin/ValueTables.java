package org.karez.reports.builtin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.QualityAnalysis;
import org.karez.model.text.Names;
import org.karez.reports.Request;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;

/** Tables of measures, for many elements at one time or for some over time. Cells are read as they are needed. */
final class ValueTables {
    private static final int MOST_ROWS = 50_000_000;

    private ValueTables() {}

    /** The results of a family, less those of quality where none is analysed. */
    static List<Measure> results(boolean ofNodes, Network network) {
        QualityAnalysis analysis = network.getQuality().getAnalysis();
        return Measure.all(ofNodes).stream()
                .filter(Measure::isResult)
                .filter(measure -> measure != Measure.REACTION_RATE || analysis == QualityAnalysis.CHEMICAL)
                .filter(measure -> (measure != Measure.QUALITY && measure != Measure.LINK_QUALITY)
                        || analysis != QualityAnalysis.NONE)
                .toList();
    }

    static Table at(Moment moment, boolean ofNodes) {
        Network network = moment.network();
        List<Measure> measures = Stream.concat(
                        results(ofNodes, network).stream(),
                        Measure.all(ofNodes).stream().filter(measure -> !measure.isResult()))
                .toList();
        List<? extends Element> elements =
                ofNodes ? moment.results().nodes() : moment.results().links();
        return Table.of(
                Words.get(ofNodes ? "table.nodes" : "table.links", moment.label()),
                columns(List.of(Words.text("id"), Words.text("kind")), measures, network),
                elements,
                element -> row(
                        element,
                        Names.of(element.eClass()),
                        element,
                        measures,
                        measure -> moment.value(measure, element)));
    }

    /** All elements at the first of some periods, then at the next. */
    static Table overTime(
            String title, RunRecord run, List<? extends Element> elements, List<Measure> measures, int[] periods) {
        long rows = (long) elements.size() * periods.length;
        if (rows > MOST_ROWS) {
            throw BuiltInFault.TOO_MANY_ROWS.of(rows, MOST_ROWS);
        }
        return new Table(
                title, columns(List.of(Words.time(), Words.text("id")), measures, run.network()), (int) rows, row -> {
                    int period = periods[row / elements.size()];
                    Element element = elements.get(row % elements.size());
                    return row(
                            Duration.ofSeconds(run.results().time(period)),
                            element,
                            element,
                            measures,
                            measure -> run.value(measure, element, period));
                });
    }

    static Table history(Request request, String parameter, boolean ofNodes) {
        List<Element> elements = request.elements(parameter);
        return overTime(
                Names.listed(elements.stream().map(Words::name).toList()),
                request.run(),
                elements,
                results(ofNodes, request.network()),
                IntStream.range(0, request.run().periodCount()).toArray());
    }

    private static List<Column> columns(List<Column> first, List<Measure> measures, Network network) {
        return Stream.concat(
                        first.stream(),
                        measures.stream()
                                .map(measure -> measure == Measure.STATUS
                                        ? Column.text(measure.label())
                                        : Column.number(
                                                measure.label(network),
                                                measure.unit(network, null),
                                                measure.decimals(network))))
                .toList();
    }

    private static List<Object> row(
            Object first, Object second, Element element, List<Measure> measures, ToDoubleFunction<Measure> values) {
        List<Object> cells = new ArrayList<>(List.of(first, second));
        for (Measure measure : measures) {
            double value = values.applyAsDouble(measure);
            if (Double.isNaN(value)) {
                cells.add(measure.isResult() && element instanceof Junction ? Moment.cutOffLabel() : null);
            } else if (measure == Measure.STATUS) {
                cells.add(LinkStatus.at((int) value).label());
            } else {
                cells.add(measure == Measure.SETTING && element instanceof Pipe ? null : (Object) value);
            }
        }
        return cells;
    }
}

package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.units.Units;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.ComponentResult;
import org.karez.simulation.results.RunRecord;

/** The components of a model: their properties and, for each result, its range and its time series. */
public final class ComponentsReport implements Report {
    private static final int MOST_LINES = 10;

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        List<Block> blocks = new ArrayList<>();
        List<Component> all = Components.in(run.network());
        for (ComponentType type : ComponentType.all()) {
            List<Component> own = all.stream()
                    .filter(component -> type.id().equals(component.getType()))
                    .toList();
            if (!own.isEmpty()) {
                blocks.addAll(List.of(new Block.Heading(type.name()), properties(type, own, run.network())));
                List<ComponentResult> results = request.outcome().components().stream()
                        .filter(result -> type.id().equals(result.component().getType()))
                        .toList();
                type.results()
                        .forEach(result -> blocks.addAll(course(
                                run,
                                result,
                                results.stream()
                                        .filter(each -> each.id().equals(result.id()))
                                        .toList())));
            }
        }
        return blocks.isEmpty() ? List.of(ReportTexts.paragraph("components.none")) : blocks;
    }

    private static Table properties(ComponentType type, List<Component> components, Network network) {
        Stream<Column> columns = type.properties().stream()
                .map(property -> property.type() == ComponentProperty.Type.NUMBER
                        ? Column.number(property.label(), property.unit(network), 2)
                        : Column.text(property.label()));
        return Table.of(
                ReportTexts.get("components.properties"),
                Stream.concat(Stream.of(ReportTexts.text("components.on")), columns)
                        .toList(),
                components,
                component -> Stream.concat(
                                Stream.of(Components.host(component)),
                                type.properties().stream()
                                        .map(property -> Components.shown(component, property, Units.of(network))))
                        .toList());
    }

    private static List<Block> course(RunRecord run, ComponentProperty result, List<ComponentResult> values) {
        String unit = result.unit(run.network());
        List<Column> columns = Stream.concat(
                        Stream.of(ReportTexts.text("components.on")),
                        Stream.of("lowest", "mean", "highest", "last")
                                .map(key -> ReportTexts.number("components." + key, unit, 2)))
                .toList();
        Table table = Table.of(result.label(), columns, values, each -> {
            DoubleSummaryStatistics range = DoubleStream.of(numbers(run, each)).summaryStatistics();
            return List.of(
                    host(run, each),
                    range.getMin(),
                    range.getAverage(),
                    range.getMax(),
                    each.values().get(run.periodCount() - 1));
        });
        List<Series> lines = values.stream()
                .limit(MOST_LINES)
                .map(each -> Series.line(ReportTexts.name(host(run, each)), run.hours(), numbers(run, each)))
                .toList();
        boolean steady = values.stream()
                .allMatch(each -> each.values().stream().distinct().count() < 2);
        return steady
                ? List.of(table)
                : List.of(table, new Chart("", Axis.ofTime(), Axis.of(result.label(), unit), lines));
    }

    private static Element host(RunRecord run, ComponentResult result) {
        return run.own(Components.host(result.component()));
    }

    private static double[] numbers(RunRecord run, ComponentResult result) {
        return result.values().stream()
                .limit(run.periodCount())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}

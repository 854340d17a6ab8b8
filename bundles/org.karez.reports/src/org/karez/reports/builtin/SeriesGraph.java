package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Ranking;
import org.karez.simulation.variables.Variables;

/** A value of some elements over time, with any measurements of it. */
public final class SeriesGraph implements Report {
    static final int MOST = 50;

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        ElementVariable measure = request.elementVariable("variable").orElseThrow();
        List<Element> elements = elementsOf(request, measure);
        List<String> scenarios = ScenarioSeries.named(run.network(), request.text("scenarios"));
        int count = elements.size() * (1 + scenarios.size());
        if (count > MOST) {
            throw BuiltInFault.TOO_MANY_SERIES.of(count, MOST);
        }
        List<Series> lines = new ArrayList<>();
        List<Block> notes = new ArrayList<>();
        for (Element element : elements) {
            int colour = SeriesStyle.usualColour(elements.indexOf(element));
            String name =
                    scenarios.isEmpty() ? ReportTexts.name(element) : nameIn(element, Scenarios.active(run.network()));
            double[] values = valuesOf(run, measure, element);
            lines.add(line(name, run, measure, values).coloured(colour));
            List<Point> observed = Calibration.seriesOf(run.network(), measure).stream()
                    .filter(series -> element.equals(series.getElement()))
                    .flatMap(series -> series.getPoints().stream())
                    .toList();
            if (!observed.isEmpty()) {
                lines.add(points(ReportTexts.get("series.observed", ReportTexts.name(element)), observed)
                        .coloured(colour));
            }
            if (measure.isResult()
                    && element instanceof Junction
                    && DoubleStream.of(values).anyMatch(Double::isNaN)
                    && notes.isEmpty()) {
                notes.add(ReportTexts.paragraph("series.gaps"));
            }
        }
        for (String scenario : scenarios) {
            int first = elements.size() * (1 + scenarios.indexOf(scenario));
            ScenarioSeries.run(run.network(), scenario, request.progress(), other -> {
                for (Element element : elements) {
                    ScenarioSeries.twin(element, other.network())
                            .ifPresentOrElse(
                                    twin -> lines.add(line(
                                                    nameIn(element, scenario),
                                                    other,
                                                    measure,
                                                    valuesOf(other, measure, twin))
                                            .coloured(SeriesStyle.usualColour(first + elements.indexOf(element)))),
                                    () -> notes.add(new Block.Paragraph(
                                            ReportTexts.get(
                                                    "series.absent",
                                                    ReportTexts.name(element),
                                                    Scenarios.label(scenario)),
                                            false)));
                }
            });
        }
        List<String> units = elements.stream()
                .map(element -> measure.unit(run.network(), element))
                .distinct()
                .toList();
        Axis y = Variables.STATUS.equals(measure)
                ? ReportTexts.axis(measure, run.network())
                : Axis.of(measure.label(run.network()), String.join(", ", units));
        String title = ReportTexts.get(
                "series.title",
                measure.label(run.network()),
                Names.listed(elements.stream().map(ReportTexts::name).toList()));
        notes.addFirst(new Chart(title, Axis.ofTime(), y, lines));
        return notes;
    }

    /** With none named, a variable of tanks, pumps or valves is shown for them all. */
    private static List<Element> elementsOf(Request request, ElementVariable variable) {
        if (!variable.isResult() && variable.type() != ElementVariable.Type.NUMBER) {
            throw BuiltInFault.NOT_A_NUMBER.of(variable.label());
        }
        List<Element> named = request.elements("elements").stream().distinct().toList();
        if (named.isEmpty() && variable.column() != null) {
            throw request.noElements("elements");
        }
        List<Element> elements = named.isEmpty()
                ? ValueTables.elementsOf(variable, request.network()).stream()
                        .filter(element -> variable.isRelevantTo(element, request.network()))
                        .toList()
                : named;
        if (variable.column() == null && elements.stream().noneMatch(variable::appliesTo)) {
            throw BuiltInFault.NOT_APPLICABLE.of(
                    variable.label(), variable.kinds().stream().map(Names::of).collect(Collectors.joining(", ")));
        }
        return elements;
    }

    private static String nameIn(Element element, String scenario) {
        return ReportTexts.get("series.inScenario", ReportTexts.name(element), Scenarios.label(scenario));
    }

    static double[] valuesOf(RunRecord run, ElementVariable variable, Element element) {
        double[] values = run.series(variable, element);
        if (Variables.STATUS.equals(variable)) {
            Arrays.setAll(values, i -> Ranking.rank(variable, (float) values[i]));
        }
        return values;
    }

    static Series line(String name, RunRecord run, ElementVariable variable, double[] values) {
        return Series.of(name, variable.isStepped() ? Series.Shape.STEPS : Series.Shape.LINE, run.hours(), values);
    }

    static Series points(String name, List<Point> points) {
        return Series.points(
                name,
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }
}

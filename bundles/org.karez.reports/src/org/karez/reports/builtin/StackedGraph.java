package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.Valve;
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

/** Several variables of some elements over time, each in a panel of its own, such as tank levels over pump flows. */
public final class StackedGraph implements Report {
    private static final int MOST_PANELS = 8;
    private static final Chart.Style PANEL = new Chart.Style(Chart.LegendPlace.ABOVE, false, 11, -1, -1);

    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        List<Element> elements = elementsOf(request);
        List<ElementVariable> chosen = ValueTables.chosen(request);
        List<ElementVariable> variables = !chosen.isEmpty()
                ? chosen
                : ElementKinds.ALL.stream()
                        .flatMap(kind ->
                                elements.stream().filter(kind::isInstance).limit(1))
                        .flatMap(element -> usualFor(element).stream())
                        .distinct()
                        .toList();
        if (variables.size() > MOST_PANELS) {
            throw BuiltInFault.TOO_MANY_PANELS.of(variables.size(), MOST_PANELS);
        }
        List<Block> blocks = new ArrayList<>();
        Set<Element> shown = new HashSet<>();
        for (ElementVariable variable : variables) {
            List<Element> having = elements.stream()
                    .filter(element ->
                            chosen.isEmpty() ? usualFor(element).contains(variable) : variable.appliesTo(element))
                    .toList();
            requireGraphable(variable, having);
            shown.addAll(having);
            having.stream()
                    .collect(Collectors.groupingBy(
                            element -> variable.unit(network, element), LinkedHashMap::new, Collectors.toList()))
                    .forEach((unit, alike) -> blocks.add(panel(request.run(), variable, unit, alike, elements)));
        }
        List<String> unused = elements.stream()
                .filter(each -> !shown.contains(each))
                .map(ReportTexts::name)
                .toList();
        if (!unused.isEmpty()) {
            blocks.add(ReportTexts.paragraph("stacked.unused", Names.listed(unused)));
        }
        return blocks;
    }

    /** With none named, they are all tanks and pumps. */
    private static List<Element> elementsOf(Request request) {
        List<Element> named = request.elements("elements").stream().distinct().toList();
        List<Element> elements = !named.isEmpty()
                ? named
                : ElementKinds.elementsOf(request.network()).stream()
                        .filter(element -> element instanceof Tank || element instanceof Pump)
                        .toList();
        if (elements.isEmpty()) {
            throw request.noElements("elements");
        }
        if (elements.size() > SeriesGraph.MOST) {
            throw BuiltInFault.TOO_MANY_SERIES.of(elements.size(), SeriesGraph.MOST);
        }
        return elements;
    }

    private static List<ElementVariable> usualFor(Element element) {
        return switch (element) {
            case Tank tank -> List.of(Variables.LEVEL);
            case Reservoir reservoir -> List.of(Variables.HEAD);
            case Pipe pipe -> List.of(Variables.FLOW);
            case Link link -> List.of(Variables.FLOW, Variables.STATUS);
            default -> List.of(Variables.PRESSURE);
        };
    }

    private static void requireGraphable(ElementVariable variable, List<Element> elements) {
        if (!variable.isResult() && variable.type() != ElementVariable.Type.NUMBER) {
            throw BuiltInFault.NOT_A_NUMBER.of(variable.label());
        }
        if (elements.isEmpty()) {
            throw BuiltInFault.NOT_APPLICABLE.of(
                    variable.label(), variable.kinds().stream().map(Names::of).collect(Collectors.joining(", ")));
        }
    }

    /** An element has the same colour in every panel. */
    private static Chart panel(
            RunRecord run, ElementVariable variable, String unit, List<Element> elements, List<Element> all) {
        List<Series> lines = new ArrayList<>();
        for (Element element : elements) {
            Series line = SeriesGraph.line(
                            ReportTexts.name(element), run, variable, SeriesGraph.valuesOf(run, variable, element))
                    .coloured(SeriesStyle.usualColour(all.indexOf(element)));
            // The colours repeat in a long list, so a line whose colour is taken is dashed.
            lines.add(
                    lines.stream()
                                    .anyMatch(other -> other.style().colour()
                                            == line.style().colour())
                            ? line.dashed()
                            : line);
        }
        List<String> classes = variable.choices().isEmpty() ? List.of() : Ranking.labelsOf(variable);
        // Only a valve can have the last status, which is Active.
        boolean openOrClosed =
                variable.equals(Variables.STATUS) && elements.stream().noneMatch(Valve.class::isInstance);
        Axis y = classes.isEmpty()
                ? Axis.of("", unit)
                : Axis.ofCategories("", openOrClosed ? classes.subList(0, 2) : classes);
        return new Chart(variable.label(run.network()), Axis.ofTime(), y, lines, PANEL);
    }
}

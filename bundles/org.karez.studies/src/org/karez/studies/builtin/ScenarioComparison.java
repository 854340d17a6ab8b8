package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.scenario.ChangeDescription;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.reports.IdList;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;

/** Two scenarios: what differs in their models, a map of the difference in one variable, and graphs of both. */
public final class ScenarioComparison implements Study {
    private static final int MOST_GRAPHS = 8;
    private static final int USUAL_GRAPHS = 3;

    /** An element of the first scenario and its counterpart in the second, with their values. */
    private record Pair(Element first, Element second, double before, double after) {
        double change() {
            return after - before;
        }
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        Network whole = inquiry.whole();
        String active = Scenarios.active(whole);
        String second = !inquiry.text("second").isBlank()
                ? Scenarios.find(whole, inquiry.text("second"))
                : active != null ? active : Scenarios.names(whole).getLast();
        String first = !inquiry.text("first").isBlank() || second == null
                ? Scenarios.find(whole, inquiry.text("first"))
                : Scenarios.named(whole, second).getParent();
        if (Objects.equals(first, second)) {
            throw BuiltInStudyFault.SAME_SCENARIO.of(Scenarios.label(first));
        }
        try (ScenarioRun one = run(inquiry, first, 0);
                ScenarioRun other = run(inquiry, second, 0.5)) {
            List<Block> blocks = new ArrayList<>(List.of(Table.of(
                    StudyTexts.get("all.table"),
                    ScenarioRun.columns(inquiry.network()),
                    List.<List<?>>of(
                            one.keyFigures(inquiry.number("least-pressure")),
                            other.keyFigures(inquiry.number("least-pressure"))),
                    row -> row)));
            blocks.add(Table.of(
                    StudyTexts.get("all.changes"),
                    List.of(
                            StudyTexts.text("change"),
                            Column.text(one.label()),
                            Column.text(other.label()),
                            StudyTexts.text("compare.unit")),
                    ChangeDescription.between(Scenarios.resolve(whole, first), Scenarios.resolve(whole, second)),
                    change -> List.of(change.what(), change.before(), change.after(), change.unit())));
            if (Stream.of(one, other)
                    .allMatch(run -> run.failure().isEmpty() && run.record().periodCount() > 0)) {
                blocks.addAll(results(inquiry, one, other));
            }

            return blocks;
        }
    }

    private static ScenarioRun run(Inquiry inquiry, String name, double start) {
        inquiry.stage(start, start + 0.5);
        return ScenarioRun.of(Scenarios.resolve(inquiry.whole(), name), name, inquiry::progress);
    }

    private static double largestChange(List<Pair> pairs) {
        return pairs.stream()
                .mapToDouble(pair -> Math.abs(pair.change()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static List<Block> results(Inquiry inquiry, ScenarioRun one, ScenarioRun other) {
        ElementVariable measure = inquiry.elementVariable("variable").orElseThrow();
        if (!measure.isResult() && measure.type() != ElementVariable.Type.NUMBER) {
            throw BuiltInStudyFault.NOT_A_NUMBER.of(measure.label());
        }
        Network network = other.record().network();
        Function<RunRecord, List<? extends Element>> family = run -> measure.appliesToNodes()
                ? run.network().getNodes()
                : run.network().getLinks();
        Map<String, ? extends Element> twins = Networks.byId(family.apply(one.record()));
        List<? extends Element> common = family.apply(other.record()).stream()
                .filter(each -> twins.containsKey(each.getId()))
                .toList();
        Moment moment = inquiry.moment("time", other.record(), share -> {});
        float[] before = inquiry.moment("time", one.record(), share -> {})
                .ranked(
                        measure,
                        common.stream().map(each -> twins.get(each.getId())).toList());
        float[] after = moment.ranked(measure, common);
        List<Pair> pairs = IntStream.range(0, common.size())
                .mapToObj(i -> new Pair(twins.get(common.get(i).getId()), common.get(i), before[i], after[i]))
                .filter(pair -> !Double.isNaN(pair.change()))
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.change())))
                .toList();
        double reach = Numbers.rounded(Math.max(largestChange(pairs), 0.01), 1);
        String unit = measure.unit(network, null);
        String title =
                StudyTexts.get("compare.title", measure.label(network), moment.label(), other.label(), one.label());
        List<Block> blocks = new ArrayList<>(StudyTexts.map(
                title,
                network,
                pairs.stream().collect(Collectors.toMap(Pair::second, Pair::change)),
                values -> StudyTexts.reversed(Legend.of(-reach / 2, -reach / 10, reach / 10, reach / 2))));
        List<String> chosen = IdList.read(inquiry.text("elements"));
        pairs.stream()
                .filter(pair ->
                        other.record().periodCount() > 1 && (chosen.isEmpty() || chosen.contains(pair.second.getId())))
                .limit(chosen.isEmpty() ? USUAL_GRAPHS : MOST_GRAPHS)
                .forEach(pair -> blocks.add(new Chart(
                        Names.of(pair.second),
                        Axis.ofTime(),
                        Axis.of(measure.label(network), unit),
                        List.of(
                                Series.line(
                                        one.label(),
                                        one.record().hours(),
                                        one.record().series(measure, pair.first)),
                                Series.line(
                                        other.label(),
                                        other.record().hours(),
                                        other.record().series(measure, pair.second))))));
        int decimals = measure.decimals(network);
        blocks.add(Table.of(
                title,
                List.of(
                        StudyTexts.text(measure.appliesToNodes() ? "node" : "link"),
                        Column.number(one.label(), unit, decimals),
                        Column.number(other.label(), unit, decimals),
                        Column.number(StudyTexts.get("change"), unit, decimals)),
                pairs,
                pair -> List.of(pair.second, cell(pair.before), cell(pair.after), pair.change())));
        return blocks;
    }

    private static Object cell(double value) {
        return value == Double.NEGATIVE_INFINITY ? StudyTexts.get("cutOff") : (Object) value;
    }
}

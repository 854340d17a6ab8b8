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
import org.karez.io.inp.PartText;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.scenario.ChangeDescription;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;
import org.karez.reports.IdList;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;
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
            blocks.addFirst(Table.of(
                    StudyTexts.get("all.changes"),
                    List.of(
                            StudyTexts.text("change"),
                            Column.text(one.label()),
                            Column.text(other.label()),
                            StudyTexts.text("compare.unit")),
                    ChangeDescription.between(
                            Scenarios.resolve(whole, first), Scenarios.resolve(whole, second), PartText::of),
                    change -> List.of(change.what(), change.before(), change.after(), change.unit())));
            blocks.add(
                    ScenarioRun.complianceTable(inquiry, List.of(one.compliance(inquiry), other.compliance(inquiry))));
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

        String unit = measure.unit(network, null);
        String title =
                StudyTexts.get("compare.title", measure.label(network), moment.label(), other.label(), one.label());
        List<Block> blocks = new ArrayList<>(List.of(effect(pairs, measure, network, moment, other.label())));
        double limit = inquiry.number("least-pressure");
        List<Pair> failing = measure.equals(Variables.PRESSURE) && moment.statistic() != Statistic.RANGE
                ? below(limit, pairs)
                : List.of();
        if (!failing.isEmpty()) {
            blocks.add(table(
                    StudyTexts.get("compare.failing", StudyTexts.amount(limit, measure, network), moment.label()),
                    failing,
                    measure,
                    one,
                    other));
        }
        List<Element> changed = Differences.changedElements(one.record().network(), network);
        StudyTexts.map(
                        UnitLabels.titled(StudyTexts.get("compare.legend", measure.label(network)), unit),
                        network,
                        pairs.stream().collect(Collectors.toMap(Pair::second, Pair::change)),
                        Legend::diverging)
                .forEach(map -> blocks.add(ChangeMarks.on((MapFigure) map, UnitLabels.titled(title, unit), changed)));
        List<String> chosen = IdList.read(inquiry.text("elements"));
        double noticeable = noticeable(pairs, measure, network);
        Stream.concat(failing.stream(), pairs.stream())
                .distinct()
                .filter(pair -> !chosen.isEmpty() || Math.abs(pair.change()) >= noticeable)
                .filter(pair ->
                        other.record().periodCount() > 1 && (chosen.isEmpty() || chosen.contains(pair.second.getId())))
                .limit(chosen.isEmpty() ? USUAL_GRAPHS : MOST_GRAPHS)
                .forEach(pair -> blocks.add(graph(pair, measure, one, other, limit)));
        blocks.add(table(title, pairs, measure, one, other));
        return blocks;
    }

    /** A junction's pressure is drawn with the limit. */
    private static Chart graph(Pair pair, ElementVariable measure, ScenarioRun one, ScenarioRun other, double limit) {
        Network network = other.record().network();
        double[] hours = other.record().hours();
        List<Series> lines = new ArrayList<>(List.of(
                Series.line(one.label(), one.record().hours(), one.record().series(measure, pair.first)),
                Series.line(other.label(), hours, other.record().series(measure, pair.second))));
        if (measure.equals(Variables.PRESSURE) && pair.second instanceof Junction && !Double.isNaN(limit)) {
            lines.add(StudyTexts.limit(limit, network, hours[0], hours[hours.length - 1]));
        }
        return new Chart(
                Names.of(pair.second),
                Axis.ofTime(),
                Axis.of(measure.label(network), measure.unit(network, null)),
                lines);
    }

    /**
     * The junctions with customers whose pressure is below a limit in either scenario. Those that cross it come first,
     * and then the lowest.
     */
    private static List<Pair> below(double limit, List<Pair> pairs) {
        return pairs.stream()
                .filter(pair -> Consumers.hasDemand((Node) pair.second) && Math.min(pair.before, pair.after) < limit)
                .sorted(Comparator.<Pair, Boolean>comparing(pair -> Math.max(pair.before, pair.after) < limit)
                        .thenComparingDouble(pair -> Math.min(pair.before, pair.after)))
                .toList();
    }

    private static Table table(
            String title, List<Pair> pairs, ElementVariable measure, ScenarioRun one, ScenarioRun other) {
        String unit = measure.unit(other.record().network(), null);
        int decimals = measure.decimals(other.record().network());
        return Table.of(
                title,
                List.of(
                        StudyTexts.text(measure.appliesToNodes() ? "node" : "link"),
                        Column.number(one.label(), unit, decimals),
                        Column.number(other.label(), unit, decimals),
                        Column.number(StudyTexts.get("change"), unit, decimals)),
                pairs,
                pair -> List.of(pair.second, cell(pair.before), cell(pair.after), pair.change()));
    }

    /**
     * How many values rose and fell noticeably, and where the most. The pairs are in that order.
     */
    private static Block effect(
            List<Pair> pairs, ElementVariable measure, Network network, Moment moment, String scenario) {
        double least = noticeable(pairs, measure, network);
        List<String> sentences = new ArrayList<>(List.of(
                StudyTexts.get("compare.effect", scenario, measure.label(network), moment.label(), pairs.size()),
                StudyTexts.get(
                        "compare.threshold", (Numbers.plain(least) + " " + measure.unit(network, null)).strip())));
        for (int sign : List.of(1, -1)) {
            List<Pair> moved = pairs.stream()
                    .filter(pair -> Double.isFinite(pair.change()) && sign * pair.change() >= least)
                    .toList();
            String key = sign > 0 ? "compare.higher" : "compare.lower";
            sentences.add(
                    moved.isEmpty()
                            ? StudyTexts.get(key + ".none")
                            : StudyTexts.get(
                                    key,
                                    moved.size(),
                                    StudyTexts.amount(Math.abs(moved.getFirst().change()), measure, network),
                                    Names.of(moved.getFirst().second)));
        }
        long cutOff = pairs.stream()
                .filter(pair -> pair.change() == Double.NEGATIVE_INFINITY)
                .count();
        long restored = pairs.stream()
                .filter(pair -> pair.change() == Double.POSITIVE_INFINITY)
                .count();
        if (cutOff + restored > 0) {
            sentences.add(StudyTexts.get("compare.cutOff", cutOff, restored));
        }
        return new Block.Paragraph(String.join(" ", sentences), cutOff > 0);
    }

    private static Object cell(double value) {
        return value == Double.NEGATIVE_INFINITY ? StudyTexts.get("cutOff") : (Object) value;
    }

    /** The smallest change that the map colours, and that the tables show. */
    private static double noticeable(List<Pair> pairs, ElementVariable measure, Network network) {
        float[] changes = new float[pairs.size()];
        IntStream.range(0, changes.length)
                .forEach(i -> changes[i] = (float) pairs.get(i).change());
        return Math.max(
                Legend.diverging(changes).breaks()[2], Numbers.rounded(Math.pow(10, -measure.decimals(network)), 1));
    }
}

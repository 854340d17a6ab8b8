package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.LimitLegends;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.reports.Answers;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;
import org.karez.studies.Trial;

/** For each hydrant: the residual pressure at the required flow, and the flow available within the pressure limits. */
public final class FireFlow implements Study {
    private static final double[] SEARCH = {};
    private static final int MOST_CURVES = 8;
    private static final int CURVE_POINTS = 12;

    /** The search stops at this multiple of the required flow. */
    private static final int MOST_TIMES = 5;

    // The indexes of the values in a trial's result.
    private static final int IDLE = 0;
    private static final int RESIDUAL = 1;
    private static final int AVAILABLE = 2;
    private static final int LIMITING = 3;

    @Override
    public void adapt(Answers answers) {
        StudyTexts.reach(answers, "time", 0);
    }

    /** A plan that is not empty asks for rating curves. It holds pairs of a hydrant and its maximum flow. */
    @Override
    public IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        Variant idle = inquiry.stateAt(inquiry.network().getTimes().getDuration());
        if (plan.length > 0) {
            return index -> new Rating(idle, (int) plan[2 * index], plan[2 * index + 1], new ArrayList<>());
        }
        int[] hydrants = hydrants(inquiry);
        double least = inquiry.number("network-pressure");
        // A junction that is below the limit even without a fire would give every hydrant an available flow of zero.
        int[] guarded = IntStream.range(0, inquiry.junctionCount())
                .filter(node -> Consumers.hasDemand(inquiry.nodes().get(node)) && idle.pressure(node) >= least)
                .toArray();
        Limits limits = new Limits(inquiry.number("flow"), inquiry.number("hydrant-pressure"), least, guarded);
        boolean[] cutOff = new boolean[inquiry.junctionCount()];
        IntStream.of(hydrants).forEach(node -> cutOff[node] = idle.isCutOff(node));
        return index -> new Search(idle, hydrants[index], cutOff[hydrants[index]], limits);
    }

    /** The junctions that the user names, or else the model's hydrants, or else all junctions with a demand. */
    private static int[] hydrants(Inquiry inquiry) {

        return StudyTexts.junctions(
                inquiry,
                "junctions",
                inquiry.nodes().stream().anyMatch(FireFlow::isHydrant) ? FireFlow::isHydrant : Consumers::hasDemand);
    }

    private record Limits(double required, double atHydrant, double elsewhere, int[] guarded) {}

    private static final class Search implements Trial {
        private final Variant idle;
        private final int hydrant;
        private final boolean cutOff;
        private final Limits limits;
        private final FlowSearch search;
        private final double[] result = {0, Double.NaN, 0, -1};
        private int tightest;

        Search(Variant idle, int hydrant, boolean cutOff, Limits limits) {
            this.idle = idle;
            this.hydrant = hydrant;
            this.cutOff = cutOff;
            this.limits = limits;
            result[IDLE] = cutOff ? Double.NaN : idle.pressure(hydrant);
            search = new FlowSearch(limits.required, MOST_TIMES * limits.required, margin(idle));
        }

        private double margin(Variant variant) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int node : limits.guarded) {
                double pressure = variant.pressure(node);
                if (pressure < lowest && node != hydrant) {
                    lowest = pressure;
                    tightest = node;
                }
            }
            double own = variant.pressure(hydrant) - limits.atHydrant;
            tightest = own <= lowest - limits.elsewhere ? hydrant : tightest;
            return Math.min(own, lowest - limits.elsewhere);
        }

        @Override
        public void prepare(Variant variant) {
            variant.continueFrom(idle);
            variant.refine();
            variant.draw(hydrant, cutOff ? 0 : search.next());
        }

        @Override
        public Variation.Next solved(Variant variant) {
            if (cutOff) {
                return Variation.Next.STOP;
            }
            result[RESIDUAL] = Double.isNaN(result[RESIDUAL]) ? variant.pressure(hydrant) : result[RESIDUAL];
            double margin = margin(variant);
            result[LIMITING] = result[IDLE] < limits.atHydrant ? hydrant : margin < 0 ? tightest : result[LIMITING];
            boolean more = search.take(margin);
            result[AVAILABLE] = search.available();
            variant.draw(hydrant, search.next());
            return more ? Variation.Next.AGAIN : Variation.Next.STOP;
        }

        @Override
        public double[] result() {
            return result;
        }
    }

    private record Rating(Variant idle, int hydrant, double greatest, List<Double> pressures) implements Trial {
        @Override
        public void prepare(Variant variant) {
            variant.continueFrom(idle);
            variant.refine();
        }

        @Override
        public Variation.Next solved(Variant variant) {
            pressures.add(variant.pressure(hydrant));
            variant.draw(hydrant, greatest * pressures.size() / CURVE_POINTS);
            return pressures.size() > CURVE_POINTS ? Variation.Next.STOP : Variation.Next.AGAIN;
        }

        @Override
        public double[] result() {
            return pressures.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        Network network = inquiry.network();
        double required = inquiry.number("flow");
        int[] hydrants = hydrants(inquiry);
        inquiry.stage(0, 0.98);
        List<Finding> findings = inquiry.solve(SEARCH, hydrants.length);
        List<Integer> order = IntStream.range(0, hydrants.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> findings.get(i).failed() ? -1 : findings.get(i).values()[AVAILABLE]))
                .toList();
        Map<Node, Double> available = new LinkedHashMap<>();
        order.stream()
                .filter(i -> !findings.get(i).failed())
                .forEach(i -> available.put(
                        inquiry.nodes().get(hydrants[i]), findings.get(i).values()[AVAILABLE]));
        long passing =
                available.values().stream().filter(flow -> flow >= required).count();
        List<Block> blocks = new ArrayList<>(List.of(
                StudyTexts.paragraph(
                        "fire.method",
                        StudyTexts.amount(required, Variables.FLOW, network),
                        RunCalendar.of(network).text(network.getTimes().getDuration()),
                        StudyTexts.amount(inquiry.number("hydrant-pressure"), Variables.PRESSURE, network),
                        StudyTexts.amount(inquiry.number("network-pressure"), Variables.PRESSURE, network),
                        MOST_TIMES),
                new Block.Figures(List.of(
                        StudyTexts.count("fire.hydrants", hydrants.length),
                        StudyTexts.count("fire.passing", passing),
                        StudyTexts.count("fire.short", available.size() - passing),
                        StudyTexts.count("failures", hydrants.length - available.size())))));
        blocks.addAll(1, assumptions(inquiry));
        blocks.addAll(StudyTexts.map(
                StudyTexts.column("fire.available", Variables.FLOW, network).title(),
                network,
                available,
                values -> LimitLegends.atLeast(required)));
        inquiry.publish(
                "available-fire-flow",
                StudyTexts.column("fire.variable", Variables.FLOW, network),
                available,
                LimitLegends.atLeast(required));
        inquiry.stage(0.98, 1);
        blocks.add(curves(inquiry, available));
        if (findings.stream().anyMatch(each -> !each.failed() && each.values()[RESIDUAL] < 0)) {
            blocks.add(StudyTexts.paragraph("fire.negative"));
        }
        blocks.add(table(inquiry, hydrants, findings, order));
        return blocks;
    }

    /**
     * Says if the hydrants are only assumed, and names the junctions that set no limit as they are low with no fire.
     */
    private static List<Block> assumptions(Inquiry inquiry) {
        List<Block> notes = new ArrayList<>();
        if (inquiry.elements("junctions").isEmpty() && inquiry.nodes().stream().noneMatch(FireFlow::isHydrant)) {
            notes.add(StudyTexts.warning("fire.assumed"));
        }
        Variant idle = inquiry.stateAt(inquiry.network().getTimes().getDuration());
        double least = inquiry.number("network-pressure");
        List<Node> exempt = IntStream.range(0, inquiry.junctionCount())
                .filter(node -> Consumers.hasDemand(inquiry.nodes().get(node)) && !(idle.pressure(node) >= least))
                .mapToObj(inquiry.nodes()::get)
                .toList();
        if (!exempt.isEmpty()) {
            notes.add(StudyTexts.warning(
                    "fire.exempt",
                    StudyTexts.amount(least, Variables.PRESSURE, inquiry.network()),
                    exempt.size(),
                    Names.list(exempt)));
        }
        return notes;
    }

    private static boolean isHydrant(Node node) {
        return node instanceof Junction junction && junction.isHydrant();
    }

    private static Table table(Inquiry inquiry, int[] hydrants, List<Finding> findings, List<Integer> order) {
        Network network = inquiry.network();
        double required = inquiry.number("flow");
        List<Column> columns = List.of(
                StudyTexts.text("junction"),
                StudyTexts.column("fire.idle", Variables.PRESSURE, network),
                StudyTexts.column("fire.residual", Variables.PRESSURE, network),
                StudyTexts.column("fire.available", Variables.FLOW, network),
                StudyTexts.text("fire.limiting"),
                StudyTexts.text("verdict"));
        return Table.of(StudyTexts.get("fire.table"), columns, order, i -> {
            Node hydrant = inquiry.nodes().get(hydrants[i]);
            double[] values = findings.get(i).values();
            return findings.get(i).failed()
                    ? StudyTexts.failedRow(
                            hydrant, columns.size(), findings.get(i).failure())
                    : Arrays.asList(
                            hydrant,
                            values[IDLE],
                            values[RESIDUAL],
                            values[AVAILABLE],
                            values[LIMITING] < 0 ? null : inquiry.nodes().get((int) values[LIMITING]),
                            StudyTexts.get(
                                    Double.isNaN(values[IDLE])
                                            ? "cutOff"
                                            : values[AVAILABLE] >= required ? "fire.passes" : "fire.fails"));
        });
    }

    /** The rating curves of the weakest hydrants that deliver any flow, drawn a little beyond their available flow. */
    private static Block curves(Inquiry inquiry, Map<Node, Double> available) {
        List<Node> shown = available.keySet().stream()
                .filter(node -> available.get(node) > 0)
                .limit(MOST_CURVES)
                .toList();
        if (shown.isEmpty()) {
            return StudyTexts.paragraph("fire.noCurves");
        }
        double[] plan = shown.stream()
                .flatMapToDouble(node -> DoubleStream.of(inquiry.indexOf(node), 1.2 * available.get(node)))
                .toArray();
        List<Series> series = new ArrayList<>();
        inquiry.solve(
                plan,
                shown.size(),
                (finding, i) -> series.add(Series.line(
                        shown.get(i).getId(),
                        IntStream.range(0, finding.values().length)
                                .mapToDouble(point -> plan[2 * i + 1] * point / CURVE_POINTS)
                                .toArray(),
                        finding.values())));
        Network network = inquiry.network();
        series.add(
                StudyTexts.limit(inquiry.number("hydrant-pressure"), network, 0, 1.2 * available.get(shown.getLast())));
        return new Chart(
                StudyTexts.get("fire.curves"),
                Axis.of(StudyTexts.get("fire.flow"), Variables.FLOW.unit(network, null)),
                Axis.of(Variables.PRESSURE.label(), Variables.PRESSURE.unit(network, null)),
                series);
    }
}

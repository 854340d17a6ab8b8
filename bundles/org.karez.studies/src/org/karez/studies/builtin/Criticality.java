package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.customer.Customers;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.model.topology.Segments;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;
import org.karez.studies.Trial;

/** What consumers lose when each pipe, or each segment between isolation valves, is out of service. */
public final class Criticality implements Study {
    /** A junction is affected if it loses more than this share of what it got. */
    private static final double AFFECTED = 0.01;

    private static final int MOST_NAMED = 5;

    /** The places in a trial's result of the counts of customers, and of the first of the most affected junctions. */
    private static final int CUSTOMERS_DRY = 3;

    private static final int CUSTOMERS_LOW = 4;
    private static final int FIRST_NAMED = 5;

    @Override
    public void adapt(Answers answers) {
        Outages.adapt(answers, answers.seconds("lasting").orElse(0), answers.number("required-pressure"));
    }

    /** The links that each outage is of, and round them those with its valves. */
    private static List<Segments.Area> outages(Inquiry inquiry) {
        Set<Element> chosen = new HashSet<>(inquiry.elements("links"));
        return inquiry.choice("close").equals("segments")
                ? Outages.segments(inquiry).all().stream()
                        .filter(area ->
                                chosen.isEmpty() || area.outOfService().stream().anyMatch(chosen::contains))
                        .toList()
                : inquiry.links().stream()
                        .filter(link -> chosen.isEmpty() ? link instanceof Pipe : chosen.contains(link))
                        .map(link -> new Segments.Area(Set.of(), List.of(), List.of(link), List.of()))
                        .toList();
    }

    @Override
    public IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        Variant before = inquiry.stateAt(inquiry.seconds("time").orElse(0));
        Outage none = new Outage(before, new int[0], new double[inquiry.junctionCount()], lowest -> new double[2]);
        inquiry.solveAlone(none);
        double[] usual = none.meanDelivery();
        CustomerService service = new CustomerService(inquiry);
        Segments segments =
                inquiry.choice("close").equals("segments") && !service.isEmpty() ? Outages.segments(inquiry) : null;
        double minimum = inquiry.number("required-pressure");
        List<Segments.Area> areas = outages(inquiry);
        List<int[]> outages = areas.stream()
                .map(area ->
                        area.outOfService().stream().mapToInt(inquiry::indexOf).toArray())
                .toList();
        return index -> new Outage(before, outages.get(index), usual, lowest -> {
            double[] counts = new double[2];
            service.judge(
                    areas.get(index),
                    segments,
                    none.lowest,
                    lowest,
                    minimum,
                    (customer, pressure, normal) -> counts[pressure > 0 ? 1 : 0]++);
            return counts;
        });
    }

    private static final class Outage implements Trial {
        private final Variant before;
        private final int[] links;
        private final double[] usual;
        private final double[] volume;
        private final double[] last;
        /** Each junction's minimum pressure; negative infinity once it has been cut off. */
        private final double[] lowest;

        /** Gives the numbers of customers without supply and with low pressure, for the minimum pressures. */
        private final UnaryOperator<double[]> customers;

        private long time;

        Outage(Variant before, int[] links, double[] usual, UnaryOperator<double[]> customers) {
            this.customers = customers;
            lowest = new double[usual.length];
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            this.before = before;
            this.links = links;
            this.usual = usual;
            volume = new double[usual.length];
            last = new double[usual.length];
            time = before.time();
        }

        @Override
        public void prepare(Variant variant) {
            variant.continueFrom(before);
            variant.refine();
            variant.isolate(links);
        }

        @Override
        public Variation.Next solved(Variant variant) {
            for (int node = 0; node < last.length; node++) {
                volume[node] += last[node] * (double) (variant.time() - time);
                last[node] = Outages.delivered(variant, node);
                lowest[node] = variant.isCutOff(node)
                        ? Double.NEGATIVE_INFINITY
                        : Math.min(lowest[node], variant.pressure(node));
            }
            time = variant.time();
            return Variation.Next.LATER;
        }

        double[] meanDelivery() {
            return time == before.time()
                    ? last
                    : DoubleStream.of(volume)
                            .map(each -> each / (double) (time - before.time()))
                            .toArray();
        }

        /** The loss, its percentage, the junctions affected, the counts of customers, and the worst junctions. */
        @Override
        public double[] result() {
            double[] now = meanDelivery();
            double lost = 0;
            double total = 0;
            List<Integer> affected = new ArrayList<>();
            for (int node = 0; node < now.length; node++) {
                lost += Math.max(usual[node] - now[node], 0);
                total += usual[node];
                if (usual[node] - now[node] > AFFECTED * usual[node]) {
                    affected.add(node);
                }
            }
            double[] counts = customers.apply(lowest);
            return DoubleStream.concat(
                            DoubleStream.of(
                                    lost, total == 0 ? 0 : 100 * lost / total, affected.size(), counts[0], counts[1]),
                            affected.stream()
                                    .sorted(Comparator.comparingDouble(node -> now[node] - usual[node]))
                                    .limit(MOST_NAMED)
                                    .mapToDouble(Integer::doubleValue))
                    .toArray();
        }
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        Network network = inquiry.network();
        boolean segments = inquiry.choice("close").equals("segments");
        List<Segments.Area> outages = outages(inquiry);
        List<Finding> findings = inquiry.solve(new double[0], outages.size());
        List<Integer> order = IntStream.range(0, outages.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> findings.get(i).failed()
                        ? Double.NEGATIVE_INFINITY
                        : -findings.get(i).values()[0]))
                .toList();
        Map<Link, Double> shares = new HashMap<>();
        order.stream()
                .filter(i -> !findings.get(i).failed())
                .forEach(i -> outages.get(i)
                        .links()
                        .forEach(link -> shares.merge(link, findings.get(i).values()[1], Math::max)));
        List<Block> blocks = new ArrayList<>(List.of(
                StudyTexts.paragraph(
                        "critical.method",
                        RunCalendar.of(network).text(inquiry.seconds("time").orElse(0)),
                        RunCalendar.of(network).text(network.getTimes().getDuration()),
                        StudyTexts.amount(inquiry.number("required-pressure"), Variables.PRESSURE, network)),
                new Block.Figures(List.of(
                        StudyTexts.count("critical.outages", outages.size()),
                        StudyTexts.count(
                                "critical.harmful",
                                findings.stream()
                                        .filter(each -> !each.failed()
                                                && each.values()[2]
                                                                + each.values()[CUSTOMERS_DRY]
                                                                + each.values()[CUSTOMERS_LOW]
                                                        > 0)
                                        .count()),
                        StudyTexts.count(
                                "failures",
                                findings.stream().filter(Finding::failed).count())))));
        if (segments) {
            blocks.addAll(
                    0,
                    Outages.doubts(
                            inquiry,
                            outages.stream()
                                    .mapToInt(area -> area.links().size())
                                    .max()
                                    .orElse(0)));
        }
        Legend legend = Legend.of(0.1, 1, 5, 20);
        inquiry.publish("demand-lost", StudyTexts.percent("critical.share"), shares, legend);
        blocks.addAll(StudyTexts.map(StudyTexts.percent("critical.share").title(), network, shares, values -> legend));
        blocks.addAll(CustomerService.omissions(network));
        blocks.add(table(inquiry, outages, findings, order));
        blocks.addAll(ofCustomers(inquiry, outages, findings));
        int[] consumers = IntStream.range(0, inquiry.junctionCount())
                .filter(node -> Consumers.hasDemand(inquiry.nodes().get(node)))
                .toArray();
        return new AlreadyDisconnected(inquiry, inquiry.seconds("time").orElse(0)).listedIn(blocks, consumers);
    }

    private static Table table(
            Inquiry inquiry, List<Segments.Area> outages, List<Finding> findings, List<Integer> order) {
        Network network = inquiry.network();
        boolean segments = inquiry.choice("close").equals("segments");
        List<Column> columns = List.of(
                StudyTexts.text(segments ? "critical.segment" : "link"),
                StudyTexts.whole("critical.closed"),
                StudyTexts.column("critical.lost", Variables.FLOW, network),
                StudyTexts.percent("critical.share"),
                StudyTexts.whole("critical.affected"),
                StudyTexts.text("critical.worst"));
        return Table.of(StudyTexts.get("critical.table"), columns, order, i -> {
            double[] values = findings.get(i).values();
            return findings.get(i).failed()
                    ? StudyTexts.failedRow(
                            outages.get(i).links().getFirst(),
                            columns.size(),
                            findings.get(i).failure())
                    : List.of(
                            outages.get(i).links().getFirst(),
                            outages.get(i).outOfService().size(),
                            values[0],
                            values[1],
                            values[2],
                            Names.list(DoubleStream.of(values)
                                    .skip(FIRST_NAMED)
                                    .mapToObj(node -> inquiry.nodes().get((int) node))
                                    .toList()));
        });
    }

    /** The outages by the number of customers without supply. Nothing for a model without customers. */
    private static List<Block> ofCustomers(Inquiry inquiry, List<Segments.Area> outages, List<Finding> findings) {
        if (!Customers.anyAllocated(inquiry.network())) {
            return List.of();
        }
        Map<Link, Double> dry = new HashMap<>();
        List<Integer> order = IntStream.range(0, outages.size())
                .filter(i -> !findings.get(i).failed())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                i -> -findings.get(i).values()[CUSTOMERS_DRY])
                        .thenComparingDouble(i -> -findings.get(i).values()[CUSTOMERS_LOW]))
                .toList();
        order.forEach(i -> outages.get(i)
                .links()
                .forEach(link -> dry.merge(link, findings.get(i).values()[CUSTOMERS_DRY], Math::max)));
        inquiry.publish(
                "customers-without-supply", StudyTexts.whole("customers.dry"), dry, Legend.of(1, 10, 100, 1000));
        return List.of(Table.of(
                StudyTexts.get("customers.outages"),
                List.of(
                        StudyTexts.text(inquiry.choice("close").equals("segments") ? "critical.segment" : "link"),
                        StudyTexts.whole("customers.dry"),
                        StudyTexts.whole("customers.low")),
                order,
                i -> List.of(
                        outages.get(i).links().getFirst(),
                        findings.get(i).values()[CUSTOMERS_DRY],
                        findings.get(i).values()[CUSTOMERS_LOW])));
    }
}

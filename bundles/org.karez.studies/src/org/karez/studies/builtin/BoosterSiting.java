package org.karez.studies.builtin;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.Legend;
import org.karez.model.Component;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.TimeOptions;
import org.karez.model.TimeSteps;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.fitting.Fitted;
import org.karez.model.text.Numbers;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;
import org.karez.studies.Trial;

/** Which junctions can take a direct booster (ANPF) without harm to other nodes, and how many can at once. */
public final class BoosterSiting implements Study {
    private static final String BOOSTER = "org.karez.anpf";

    /** The number of additions that are tried at once, each on top of those before it. */
    private static final int AHEAD = 16;

    @Override
    public void adapt(Answers answers) {
        Parts.reach(answers, "lasting", 0);
        // Runs are compared at the reporting times, which must not step over a peak.
        TimeOptions times = answers.network().getTimes();
        times.setReportStep(TimeSteps.of(times).hydraulic());
    }

    /**
     * The plan is a count, that many junctions that have a booster already, and then the candidates. With a count below
     * zero each candidate is tried alone.
     */
    @Override
    public IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        if (ComponentType.all().stream().noneMatch(type -> type.id().equals(BOOSTER))) {
            throw Refusal.NO_BOOSTER.of();
        }
        Boosting.Baseline baseline = new Boosting.Baseline(new ArrayList<>(), new ArrayList<>());
        double limit = inquiry.number("change");
        inquiry.solveAlone(new Boosting(inquiry.simulation(), baseline, new int[0], List.of(), limit));
        int[] sites = DoubleStream.of(plan).skip(1).mapToInt(site -> (int) site).toArray();
        List<List<Fitted>> boosters = IntStream.of(sites)
                .mapToObj(site -> boosters(inquiry, (Junction) inquiry.nodes().get(site)))
                .toList();
        return index -> {
            int first = plan[0] < 0 ? index : 0;
            int end = Math.max((int) plan[0], 0) + index + 1;
            return new Boosting(
                    inquiry.simulation(),
                    baseline,
                    Arrays.copyOfRange(sites, first, end),
                    boosters.subList(first, end).stream().flatMap(List::stream).toList(),
                    limit);
        };
    }

    /**
     * The boosters for a junction: one for each of its demands, on that demand's pattern, and one for the constant
     * flow.
     */
    private static List<Fitted> boosters(Inquiry inquiry, Junction junction) {
        HydraulicOptions options = inquiry.network().getHydraulics();
        List<Fitted> boosters = new ArrayList<>();
        BiConsumer<Double, org.karez.model.Pattern> add = (flow, pattern) -> {
            if (flow > 0) {
                Component booster = eINSTANCE.createComponent();
                booster.setType(BOOSTER);
                boolean cuts = !inquiry.choice("rule").equals("none");
                Components.set(booster, "demand", Numbers.plain(flow));
                Components.set(booster, "pattern", pattern);
                Components.set(booster, "rule", cuts ? inquiry.choice("rule") : null);
                Components.set(
                        booster, "least-pressure", cuts ? Numbers.plain(inquiry.number("least-pressure")) : "-1e30");
                boosters.add(new Fitted(booster, junction, inquiry.simulation().units()));
            }
        };
        junction.getDemands()
                .forEach(demand -> add.accept(
                        (inquiry.number("multiple") - 1) * demand.getBaseFlow() * options.getDemandMultiplier(),
                        demand.getPattern() == null ? options.getDefaultPattern() : demand.getPattern()));
        add.accept(inquiry.number("flow"), null);
        return boosters;
    }

    private static double[] plan(int installed, Stream<Integer> sites) {
        return Stream.concat(Stream.of(installed), sites)
                .mapToDouble(Integer::doubleValue)
                .toArray();
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        Network network = inquiry.network();
        int[] chosen = Parts.junctions(inquiry, "junctions", node -> true);
        CutOffBefore cutOff = new CutOffBefore(inquiry, 0);
        List<Integer> sites = IntStream.of(cutOff.others(chosen)).boxed().toList();
        inquiry.stage(0, 0.6);
        List<Finding> findings = inquiry.solve(plan(-1, sites.stream()), sites.size());
        Map<Integer, Boosting.Impact> impacts = new LinkedHashMap<>();
        IntStream.range(0, sites.size())
                .filter(i -> !findings.get(i).failed())
                .forEach(i -> impacts.put(
                        sites.get(i), Boosting.Impact.of(findings.get(i).values())));
        Set<Integer> idle = sites.stream()
                .filter(site ->
                        boosters(inquiry, (Junction) inquiry.nodes().get(site)).isEmpty())
                .collect(Collectors.toSet());
        List<Integer> together = together(
                inquiry,
                impacts.keySet().stream()
                        .filter(site -> impacts.get(site).affected() == 0 && !idle.contains(site))
                        .sorted(Comparator.comparingDouble(
                                site -> impacts.get(site).largestChange()))
                        .toList());
        List<Block> blocks = new ArrayList<>(List.of(
                Parts.paragraph(
                        "anpf.method",
                        inquiry.number("multiple"),
                        Parts.amount(inquiry.number("flow"), Variables.FLOW, network),
                        Numbers.shortClock(network.getTimes().getDuration()),
                        inquiry.number("change")),
                new Block.Figures(List.of(
                        Parts.count("anpf.sites", sites.size()),
                        Parts.count(
                                "anpf.sensitive",
                                impacts.values().stream()
                                        .filter(impact -> impact.affected() > 0)
                                        .count()),
                        Parts.count("anpf.capacity", together.size()),
                        Parts.count("failures", sites.size() - impacts.size())))));
        Map<Node, Double> affected = impacts.keySet().stream().collect(Collectors.toMap(inquiry.nodes()::get, site ->
                (double) impacts.get(site).affected()));
        inquiry.publish("nodes-affected", Parts.whole("anpf.affected"), affected);
        blocks.addAll(Parts.map(Parts.get("anpf.affected"), network, affected, values -> Legend.of(1, 3, 10, 30)));
        blocks.add(sites(
                inquiry,
                sites,
                findings,
                site -> idle.contains(site) ? "anpf.idle" : together.contains(site) ? "anpf.together" : "anpf.alone"));
        blocks.addAll(effects(inquiry, impacts));
        return cutOff.listedIn(blocks, chosen);
    }

    /** The function gives the key of the verdict on a site that is not sensitive. */
    private static Table sites(
            Inquiry inquiry, List<Integer> sites, List<Finding> findings, IntFunction<String> verdict) {
        List<Column> columns = List.of(
                Parts.text("junction"),
                Parts.percent("anpf.largest"),
                Parts.whole("anpf.affected"),
                Parts.whole("anpf.negative"),
                Parts.whole("anpf.reversed"),
                Parts.text("anpf.links"),
                Parts.text("verdict"));
        return new Table(Parts.get("anpf.table"), columns, sites.size(), i -> {
            Node site = inquiry.nodes().get(sites.get(i));
            if (findings.get(i).failed()) {
                return Parts.failedRow(site, columns.size(), findings.get(i).failure());
            }
            Boosting.Impact impact = Boosting.Impact.of(findings.get(i).values());
            return List.of(
                    site,
                    impact.largestChange(),
                    impact.affected(),
                    impact.negative(),
                    impact.reversed(),
                    impact.links().stream()
                            .map(link -> inquiry.links().get(link).getId())
                            .collect(Collectors.joining(", ")),
                    Parts.get(impact.affected() > 0 ? "anpf.isSensitive" : verdict.apply(sites.get(i))));
        });
    }

    private static List<Block> effects(Inquiry inquiry, Map<Integer, Boosting.Impact> impacts) {
        Network network = inquiry.network();
        List<List<?>> effects = new ArrayList<>();
        impacts.forEach((site, impact) -> impact.effects()
                .forEach(effect -> effects.add(List.of(
                        inquiry.nodes().get(site),
                        inquiry.nodes().get(effect.node()),
                        Duration.ofSeconds((long) effect.seconds()),
                        effect.before(),
                        effect.after(),
                        effect.percent()))));
        return effects.isEmpty()
                ? List.of()
                : List.of(Table.of(
                        Parts.get("anpf.effects", Boosting.MOST_LISTED),
                        List.of(
                                Parts.text("anpf.at"),
                                Parts.text("node"),
                                Column.time(Parts.get("time")),
                                Parts.column("anpf.without", Variables.PRESSURE, network),
                                Parts.column("anpf.with", Variables.PRESSURE, network),
                                Parts.percent("change")),
                        effects,
                        row -> row));
    }

    /** Adds the candidates one by one, and keeps each that leaves all nodes with no booster unaffected. */
    private static List<Integer> together(Inquiry inquiry, List<Integer> candidates) {
        List<Integer> installed = new ArrayList<>();
        for (int next = 0; next < candidates.size(); ) {
            List<Integer> ahead = candidates.subList(next, Math.min(next + AHEAD, candidates.size()));
            inquiry.stage(0.6 + 0.4 * next / candidates.size(), 0.6 + 0.4 * (next + 1) / candidates.size());
            for (Finding finding : inquiry.solve(
                    plan(installed.size(), Stream.concat(installed.stream(), ahead.stream())), ahead.size())) {
                int site = candidates.get(next++);
                if (finding.failed() || Boosting.Impact.of(finding.values()).affected() > 0) {
                    break;
                }
                installed.add(site);
            }
        }
        return installed;
    }
}

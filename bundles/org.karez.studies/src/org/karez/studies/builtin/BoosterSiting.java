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
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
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
        StudyTexts.reach(answers, "lasting", 0);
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
            throw BuiltInStudyFault.NO_BOOSTER.of();
        }
        BoosterRun.Baseline baseline = new BoosterRun.Baseline(new ArrayList<>(), new ArrayList<>());
        double limit = inquiry.number("change");
        inquiry.solveAlone(new BoosterRun(inquiry.simulation(), baseline, new int[0], List.of(), limit));
        int[] sites = DoubleStream.of(plan).skip(1).mapToInt(site -> (int) site).toArray();
        List<List<ComponentInstance>> boosters = IntStream.of(sites)
                .mapToObj(site -> boosters(inquiry, (Junction) inquiry.nodes().get(site)))
                .toList();
        return index -> {
            int first = plan[0] < 0 ? index : 0;
            int end = Math.max((int) plan[0], 0) + index + 1;
            return new BoosterRun(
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
    private static List<ComponentInstance> boosters(Inquiry inquiry, Junction junction) {
        HydraulicOptions options = inquiry.network().getHydraulics();
        List<ComponentInstance> boosters = new ArrayList<>();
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
                boosters.add(new ComponentInstance(
                        booster, junction, inquiry.simulation().units()));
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
        int[] chosen = StudyTexts.junctions(inquiry, "junctions", node -> true);
        AlreadyDisconnected cutOff = new AlreadyDisconnected(inquiry, 0);
        List<Integer> sites = IntStream.of(cutOff.others(chosen)).boxed().toList();
        inquiry.stage(0, 0.6);
        List<Finding> findings = inquiry.solve(plan(-1, sites.stream()), sites.size());
        Map<Integer, BoosterRun.Impact> impacts = new LinkedHashMap<>();
        IntStream.range(0, sites.size())
                .filter(i -> !findings.get(i).failed())
                .forEach(i -> impacts.put(
                        sites.get(i), BoosterRun.Impact.of(findings.get(i).values())));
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
                StudyTexts.paragraph(
                        "anpf.method",
                        inquiry.number("multiple"),
                        StudyTexts.amount(inquiry.number("flow"), Variables.FLOW, network),
                        Numbers.shortClock(network.getTimes().getDuration()),
                        inquiry.number("change")),
                new Block.Figures(List.of(
                        StudyTexts.count("anpf.sites", sites.size()),
                        StudyTexts.count(
                                "anpf.sensitive",
                                impacts.values().stream()
                                        .filter(impact -> impact.affected() > 0)
                                        .count()),
                        StudyTexts.count("anpf.capacity", together.size()),
                        StudyTexts.count("failures", sites.size() - impacts.size())))));
        Map<Node, Double> affected = impacts.keySet().stream().collect(Collectors.toMap(inquiry.nodes()::get, site ->
                (double) impacts.get(site).affected()));
        Legend legend = Legend.of(1, 3, 10, 30);
        inquiry.publish("nodes-affected", StudyTexts.whole("anpf.affected"), affected, legend);
        blocks.addAll(StudyTexts.map(StudyTexts.get("anpf.affected"), network, affected, values -> legend));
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
                StudyTexts.text("junction"),
                StudyTexts.percent("anpf.largest"),
                StudyTexts.whole("anpf.affected"),
                StudyTexts.whole("anpf.negative"),
                StudyTexts.whole("anpf.reversed"),
                StudyTexts.text("anpf.links"),
                StudyTexts.text("verdict"));
        return new Table(StudyTexts.get("anpf.table"), columns, sites.size(), i -> {
            Node site = inquiry.nodes().get(sites.get(i));
            if (findings.get(i).failed()) {
                return StudyTexts.failedRow(
                        site, columns.size(), findings.get(i).failure());
            }
            BoosterRun.Impact impact = BoosterRun.Impact.of(findings.get(i).values());
            return List.of(
                    site,
                    impact.largestChange(),
                    impact.affected(),
                    impact.negative(),
                    impact.reversed(),
                    impact.links().stream()
                            .map(link -> inquiry.links().get(link).getId())
                            .collect(Collectors.joining(", ")),
                    StudyTexts.get(impact.affected() > 0 ? "anpf.isSensitive" : verdict.apply(sites.get(i))));
        });
    }

    private static List<Block> effects(Inquiry inquiry, Map<Integer, BoosterRun.Impact> impacts) {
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
                        StudyTexts.get("anpf.effects", BoosterRun.MOST_LISTED),
                        List.of(
                                StudyTexts.text("anpf.at"),
                                StudyTexts.text("node"),
                                Column.time(StudyTexts.get("time")),
                                StudyTexts.column("anpf.without", Variables.PRESSURE, network),
                                StudyTexts.column("anpf.with", Variables.PRESSURE, network),
                                StudyTexts.percent("change")),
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
                if (finding.failed() || BoosterRun.Impact.of(finding.values()).affected() > 0) {
                    break;
                }
                installed.add(site);
            }
        }
        return installed;
    }
}

package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.model.topology.Segments;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.simulation.Variant;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;
import org.karez.studies.Trial;

/**
 * The valves to close for work on some links, the next ones if one is stuck, and who loses supply or pressure
 * meanwhile.
 */
public final class Shutdown implements Study {
    /** The outage is simulated again with each of this many valves stuck. */
    private static final int MAXIMUM_STUCK_CASES = 30;

    /** The trials are: no outage, the outage, and then the outage with each valve stuck. */
    private static final int FIRST_STUCK_CASE = 2;

    @Override
    public void adapt(Answers answers) {
        long duration = answers.seconds("duration").orElse(0);
        if (duration <= 0) {
            throw BuiltInStudyFault.NO_DURATION.of();
        }
        Outages.adapt(answers, duration, answers.number("min-pressure"));
    }

    /** The plan holds the start, and for each trial the number of links that it closes and then their indexes. */
    @Override
    public IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        Variant before = inquiry.stateAt((long) plan[0]);
        List<int[]> closed = new ArrayList<>();
        for (int at = 1; at < plan.length; at += 1 + (int) plan[at]) {
            closed.add(Arrays.stream(plan, at + 1, at + 1 + (int) plan[at])
                    .mapToInt(link -> (int) link)
                    .toArray());
        }
        return index -> new SupplyTrial(before, closed.get(index), inquiry);
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        ShutdownPlan plan = new ShutdownPlan(inquiry);
        Network network = inquiry.network();
        long wanted = inquiry.seconds("time").orElse(0);
        long start = inquiry.stateAt(wanted).time();
        long end = network.getTimes().getDuration();
        if (start >= end) {
            throw BuiltInStudyFault.NO_DURATION.of();
        }
        List<Finding> findings = solve(inquiry, plan, wanted);
        findings.stream()
                .limit(FIRST_STUCK_CASE)
                .filter(Finding::failed)
                .findFirst()
                .ifPresent(failed -> {
                    throw BuiltInStudyFault.OUTAGE_FAILED.of(failed.failure(), ShutdownPlan.namesOf(plan.valves));
                });
        ShutdownEffects effects = new ShutdownEffects(inquiry, findings.get(0), findings.get(1));
        effects.publish();
        List<Block> blocks = new ArrayList<>(Outages.doubts(
                inquiry, plan.burst.size() == 1 ? plan.area.links().size() : 0));
        if (!ShutdownPlan.sourcesIn(plan.area).isEmpty()) {
            blocks.add(StudyTexts.warning("shutdown.source", Names.list(ShutdownPlan.sourcesIn(plan.area))));
        }
        blocks.add(StudyTexts.paragraph(
                "shutdown.method",
                Names.ofAll(plan.burst),
                RunCalendar.of(network).text(start),
                RunCalendar.of(network).text(end),
                StudyTexts.amount(inquiry.number("min-pressure"), Variables.PRESSURE, network)));
        blocks.addAll(effects.tankWarnings());
        blocks.add(new Block.Figures(Stream.concat(
                        Stream.of(
                                StudyTexts.count("shutdown.valves", plan.valves.size()),
                                StudyTexts.count(
                                        "shutdown.links", plan.area.links().size())),
                        effects.figures().stream())
                .toList()));
        ShutdownCustomers customers = new ShutdownCustomers(inquiry, plan, effects);
        blocks.addAll(customers.figures());
        blocks.addAll(effects.alreadyPoor());
        blocks.add(valveTable(inquiry, plan, findings));
        blocks.addAll(ShutdownMaps.of(network, plan, effects.classes()));
        blocks.addAll(effects.tables());
        blocks.add(Table.of(
                StudyTexts.get("shutdown.links"),
                List.of(
                        StudyTexts.text("link"),
                        StudyTexts.column("shutdown.diameter", Variables.DIAMETER, network),
                        StudyTexts.column("shutdown.length", Variables.LENGTH, network)),
                plan.area.links(),
                link -> List.of(
                        link, Variables.DIAMETER.number(link, network), Variables.LENGTH.number(link, network))));
        blocks.addAll(customers.tables());
        return blocks;
    }

    private static List<Finding> solve(Inquiry inquiry, ShutdownPlan plan, long start) {
        List<List<Link>> closed = new ArrayList<>(List.of(List.of(), plan.area.outOfService()));
        plan.valves.stream()
                .limit(MAXIMUM_STUCK_CASES)
                .forEach(valve -> closed.add(plan.ifStuck(valve).outOfService()));
        DoubleStream links = closed.stream()
                .flatMapToDouble(some -> DoubleStream.concat(
                        DoubleStream.of(some.size()), some.stream().mapToDouble(inquiry::indexOf)));
        return inquiry.solve(
                DoubleStream.concat(DoubleStream.of((double) start), links).toArray(), closed.size());
    }

    private static Table valveTable(Inquiry inquiry, ShutdownPlan plan, List<Finding> findings) {
        List<List<?>> rows = new ArrayList<>();
        for (Segments.Shutoff valve : plan.valves) {
            int trial = FIRST_STUCK_CASE + rows.size();
            Object dry = trial >= findings.size()
                    ? StudyTexts.get("shutdown.notRun")
                    : findings.get(trial).failed()
                            ? StudyTexts.get("failed", findings.get(trial).failure())
                            : new ShutdownEffects(inquiry, findings.getFirst(), findings.get(trial)).dry.size();
            rows.add(List.of(
                    ShutdownPlan.nameOf(valve),
                    valve.link(),
                    plan.placeOf(valve),
                    StudyTexts.get(plan.stopsInflow(valve) ? "shutdown.inflow" : "shutdown.draining"),
                    instead(plan, valve),
                    dry));
        }
        return Table.of(
                StudyTexts.get("shutdown.valves"),
                List.of(
                        StudyTexts.text("shutdown.valve"),
                        StudyTexts.text("link"),
                        StudyTexts.text("shutdown.place"),
                        StudyTexts.text("shutdown.stops"),
                        StudyTexts.text("shutdown.instead"),
                        StudyTexts.whole("shutdown.dryIfStuck")),
                rows,
                row -> row);
    }

    private static String instead(ShutdownPlan plan, Segments.Shutoff stuck) {
        List<Node> sources = ShutdownPlan.sourcesIn(plan.ifStuck(stuck));
        String text = Stream.concat(
                        plan.instead(stuck).stream().map(ShutdownPlan::nameOf),
                        sources.stream()
                                .filter(node -> !plan.area.nodes().contains(node))
                                .map(node -> StudyTexts.get("shutdown.outlet", Names.of(node))))
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? StudyTexts.get("shutdown.noOthers") : text;
    }
}

package org.karez.cli;

import static org.karez.model.text.Numbers.fixed;
import static org.karez.model.text.Numbers.shortClock;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.WritingSystems;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.ComponentResult;
import org.karez.simulation.Outcome;
import org.karez.simulation.Simulation;
import org.karez.simulation.summary.Extremes;
import org.karez.simulation.summary.StepFigures.Figure;
import org.karez.simulation.summary.Summary;

/** What {@code karez run} prints when no report is named: a topic on the left, its figures on the right. */
final class SummaryText {
    private static final int TOPIC_WIDTH = 11;
    private static final int MOST_LINES = 12;

    private final Project project;
    private final Network network;
    private final Units units;
    private final long duration;
    private final PrintWriter out;

    SummaryText(Project project, Simulation simulation, PrintWriter out) {
        this.project = project;
        this.out = out;
        network = project.network();
        units = simulation.units();
        duration = simulation.times().duration();
    }

    void print(Summary summary, Outcome outcome) {
        line(
                network.getTitle().isEmpty()
                        ? project.file().toString()
                        : network.getTitle().get(0).strip());
        line("");
        topic(
                "network",
                List.of(
                        inventory(),
                        text(duration == 0 ? "single" : "extended", shortClock(duration), outcome.steps())));
        topic("pressure", pressure(summary));
        topic("tanks", tanks(summary));
        topic("water", summary.stepCount() == 0 ? List.of() : water(summary));
        topic("components", components(outcome));
        topic("energy", energy(outcome));
        topic("quality", quality(summary.finalQuality()));
        List<String> warnings = Stream.concat(project.problems().stream(), outcome.problems().stream())
                .filter(problem -> !problem.isError())
                .map(Problem::cause)
                .toList();
        topic("warnings", warnings.isEmpty() ? List.of(text("none")) : warnings);
        topic(
                "failed",
                outcome.problems().stream()
                        .filter(Problem::isError)
                        .map(Problem::cause)
                        .toList());
    }

    private String inventory() {
        List<String> counts = new ArrayList<>();
        count(counts, "junction", network.getNodes(), Junction.class);
        count(counts, "reservoir", network.getNodes(), Reservoir.class);
        count(counts, "tank", network.getNodes(), Tank.class);
        count(counts, "pipe", network.getLinks(), Pipe.class);
        count(counts, "pump", network.getLinks(), Pump.class);
        count(counts, "valve", network.getLinks(), Valve.class);
        return String.join(", ", counts);
    }

    private static void count(List<String> counts, String noun, List<? extends Element> elements, Class<?> kind) {
        long count = elements.stream().filter(kind::isInstance).count();
        if (count > 0) {
            counts.add(Plurals.of(noun, count));
        }
    }

    private List<String> pressure(Summary summary) {
        List<String> lines = new ArrayList<>();
        Extremes all = summary.pressure();
        Extremes served = summary.servicePressure();
        if (!all.isEmpty()) {
            lines.add(pressure("lowest", all.lowest()));
            if (!served.isEmpty() && !served.lowest().equals(all.lowest())) {
                lines.add(pressure("lowestServed", served.lowest()));
            }
            lines.add(pressure("highest", all.highest()));
            if (!served.isEmpty() && !served.highest().equals(all.highest())) {
                lines.add(pressure("highestServed", served.highest()));
            }
        }
        if (!summary.cutOff().isEmpty()) {
            lines.add(text("cutOff", Names.list(summary.cutOff())));
        }
        return lines;
    }

    private String pressure(String key, Extremes.Extreme extreme) {
        String value = Numbers.shown(extreme.value(), 2) + " " + units.symbol(Quantity.PRESSURE);
        return text(key, value, extreme.node().getId(), RunCalendar.of(network).text(extreme.time()));
    }

    private List<String> tanks(Summary summary) {
        return summary.levels().entrySet().stream()
                .map(entry -> text(
                        "tank",
                        entry.getKey().getId(),
                        level(entry.getValue().lowest().value()),
                        level(entry.getValue().highest().value()),
                        units.symbol(Quantity.LENGTH),
                        level(entry.getKey().getMinimumLevel()),
                        level(entry.getKey().getMaximumLevel()),
                        level(summary.finalLevel(entry.getKey()))))
                .toList();
    }

    private static String level(double level) {
        return fixed(Math.max(level, 0), 2);
    }

    private List<String> water(Summary summary) {
        double consumption = summary.mean(Figure.CONSUMPTION);
        double emitters = summary.mean(Figure.EMITTERS);
        double leakage = summary.mean(Figure.LEAKAGE);
        double deficit = summary.mean(Figure.DEFICIT);
        List<String> lines =
                new ArrayList<>(List.of(text("supply", flow(summary.mean(Figure.SUPPLY)), flow(consumption))));
        if (emitters != 0 || leakage != 0) {
            lines.add(text("losses", flow(emitters), flow(leakage)));
        }
        if (deficit > 1e-6 * consumption) {
            lines.add(text("deficit", flow(deficit)));
        }
        return lines;
    }

    private String flow(double flow) {
        return fixed(flow, Math.abs(flow) < 1 ? 4 : 2) + " " + units.symbol(Quantity.FLOW);
    }

    private List<String> components(Outcome outcome) {
        Map<Component, List<String>> figures = new LinkedHashMap<>();
        for (ComponentResult result : outcome.components()) {
            ComponentType.of(result.component()).orElseThrow().results().stream()
                    .filter(declared -> declared.id().equals(result.id())
                            && !result.values().isEmpty())
                    .forEach(declared -> figures.computeIfAbsent(result.component(), none -> new ArrayList<>())
                            .add((declared.label() + " " + fixed(result.values().getLast(), 2) + " "
                                            + declared.unit(network))
                                    .strip()));
        }
        return figures.entrySet().stream()
                .map(each ->
                        text("component", Components.host(each.getKey()).getId(), String.join(", ", each.getValue())))
                .toList();
    }

    private static List<String> energy(Outcome outcome) {
        if (outcome.pumps().isEmpty()) {
            return List.of();
        }
        double perDay = outcome.pumps().stream()
                .mapToDouble(Outcome.PumpEnergy::energyPerDay)
                .sum();
        double cost = outcome.energyCost() - outcome.demandCharge();
        List<String> lines = new ArrayList<>();
        lines.add(text(cost == 0 && perDay > 0 ? "energy.unpriced" : "energy.total", fixed(perDay, 1), fixed(cost, 2)));
        if (outcome.demandCharge() > 0) {
            lines.add(text("energy.charge", fixed(outcome.demandCharge(), 2)));
        }
        for (Outcome.PumpEnergy pump : outcome.pumps()) {
            lines.add(text(
                    "energy.pump",
                    pump.pump().getId(),
                    fixed(pump.utilisation(), 0),
                    fixed(pump.meanPower(), 1),
                    fixed(pump.peakPower(), 1)));
        }
        return lines;
    }

    private List<String> quality(Extremes extremes) {
        QualityOptions options = network.getQuality();
        if (options.getAnalysis() == QualityAnalysis.NONE || extremes.isEmpty() || duration == 0) {
            return List.of();
        }
        boolean traced = options.getAnalysis() == QualityAnalysis.TRACE;
        return List.of(text(
                "quality." + options.getAnalysis().getName(),
                fixed(extremes.lowest().value(), 2),
                extremes.lowest().node().getId(),
                fixed(extremes.highest().value(), 2),
                extremes.highest().node().getId(),
                traced ? options.getTraceNode().getId() : options.getChemicalName(),
                options.getChemicalUnits()));
    }

    private void topic(String key, List<String> lines) {
        for (int i = 0; i < lines.size() && i <= MOST_LINES; i++) {
            String topic = i == 0 ? Console.TEXTS.get("topic." + key) : "";
            boolean cut = i == MOST_LINES && lines.size() > MOST_LINES + 1;
            line(topic
                    + " ".repeat(Math.max(TOPIC_WIDTH - WritingSystems.columns(topic), 1))
                    + (cut ? text("more", lines.size() - MOST_LINES) : lines.get(i)));
        }
    }

    /** Prints a line without control characters, as text from a model must not control the terminal. */
    private void line(String text) {
        out.println(text.replaceAll("\\p{Cc}", " "));
    }

    private static String text(String key, Object... arguments) {
        return Console.TEXTS.get("summary." + key, arguments);
    }
}

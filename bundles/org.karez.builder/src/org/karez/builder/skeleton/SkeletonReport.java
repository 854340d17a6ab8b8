package org.karez.builder.skeleton;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.karez.model.HeadLossFormula;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.simulation.Outcome;

/** Says what skeletonising removed, what it protected, and what changed in the results. */
final class SkeletonReport {
    private static final Texts TEXTS = Skeleton.TEXTS;
    private static final int DECIMALS = 3;

    /** A change in pressure above this head, in metres, is shown as a warning. */
    private static final double NOTABLE_HEAD = 1;

    private final Skeleton skeleton;
    private final RunComparison comparison;
    private final Units units;
    private final String pressureUnit;
    private final RunCalendar calendar;
    private final List<Block> blocks = new ArrayList<>();

    SkeletonReport(Skeleton skeleton) {
        this.skeleton = skeleton;
        comparison = skeleton.comparison();
        units = Units.of(skeleton.network());
        calendar = RunCalendar.of(skeleton.network());
        pressureUnit = units.symbol(Quantity.PRESSURE);
    }

    Content content(String modelName) {
        addCounts();
        addChanges();
        addRunProblems();
        addLimitations();
        addTables();
        return new Content(TEXTS.get("title"), "", Scenarios.titled(modelName, skeleton.network()), blocks);
    }

    private void say(boolean warning, String key, Object... arguments) {
        blocks.add(new Block.Paragraph(TEXTS.get(key, arguments), warning));
    }

    private void addCounts() {
        Skeleton.Inventory before = skeleton.before;
        Skeleton.Inventory after = Skeleton.Inventory.of(skeleton.network());
        List<Block.Figure> figures = new ArrayList<>();
        figures.add(new Block.Figure(TEXTS.get("pipes"), after.pipes(), 0, "", TEXTS.get("before", before.pipes())));
        figures.add(new Block.Figure(
                TEXTS.get("junctions"), after.junctions(), 0, "", TEXTS.get("before", before.junctions())));
        comparison.pressureChanges().stream()
                .limit(1)
                .forEach(change -> figures.add(figure("largestPressureChange", change, pressureUnit)));
        comparison.levelChanges().stream()
                .limit(1)
                .forEach(change -> figures.add(figure("largestLevelChange", change, units.symbol(Quantity.LENGTH))));
        blocks.add(new Block.Figures(figures));
        say(
                false,
                "candidates",
                skeleton.smallPipes,
                before.pipes(),
                Numbers.plain(skeleton.options.maximumDiameter()) + " " + units.symbol(Quantity.DIAMETER),
                skeleton.protectedElements.size());
        if (skeleton.removesAnything()) {
            say(
                    false,
                    "removed",
                    pipesRemovedBy(Operation.BRANCHES),
                    pipesRemovedBy(Operation.SERIES),
                    pipesRemovedBy(Operation.PARALLEL),
                    length(before),
                    length(after));
        } else {
            say(true, "nothingRemoved");
        }
        if (after.hydrants() < before.hydrants() || after.isolationValves() < before.isolationValves()) {
            say(
                    true,
                    "fittingsRemoved",
                    before.hydrants() - after.hydrants(),
                    before.isolationValves() - after.isolationValves());
        }
    }

    private String length(Skeleton.Inventory inventory) {
        return Numbers.shown(inventory.length(), 0) + " " + units.symbol(Quantity.LENGTH);
    }

    private long pipesRemovedBy(Operation operation) {
        return skeleton.removals.stream()
                .filter(removal -> removal.operation() == operation && removal.element() instanceof Pipe)
                .count();
    }

    private Block.Figure figure(String key, Extreme change, String unit) {
        return new Block.Figure(TEXTS.get(key), change.value(), DECIMALS, unit, place(change));
    }

    private String place(Extreme extreme) {
        return TEXTS.get("place", Names.printable(extreme.node()), calendar.text(extreme.time()));
    }

    private String pressure(double value) {
        return Numbers.shown(value, DECIMALS) + " " + pressureUnit;
    }

    private void addChanges() {
        List<Extreme> changes = comparison.pressureChanges();
        if (changes.isEmpty()) {
            say(true, "notCompared");
            return;
        }
        double notable = NOTABLE_HEAD / Units.METRES_PER_FOOT * units.scale(Quantity.PRESSURE);
        long beyond = changes.stream()
                .filter(change -> Math.abs(change.value()) > notable)
                .count();
        say(
                beyond > 0,
                comparison.time() == 0 ? "spread.steady" : "spread",
                Numbers.shortClock(comparison.time()),
                Numbers.plain(Numbers.rounded(notable, 3)) + " " + pressureUnit,
                beyond,
                changes.size(),
                pressure(Math.abs(changes.get(changes.size() / 2).value())));
        comparison.switchedAt(changes.getFirst()).ifPresent(link -> say(false, "switched", Names.of(link)));
        comparison
                .passingChange()
                .filter(change ->
                        Math.abs(change.value()) > Math.abs(changes.getFirst().value()))
                .ifPresent(change -> say(
                        Math.abs(change.value()) > notable,
                        "passing",
                        pressure(Math.abs(change.value())),
                        place(change),
                        Numbers.clock(comparison.passingSeconds())));
        if (comparison.isComplete()) {
            say(false, "outflow", outflow(comparison.originalOutcome()), outflow(comparison.skeletonOutcome()));
        }
    }

    private String outflow(Outcome outcome) {
        Outcome.FlowBalance flows = outcome.flowBalance().orElseThrow();
        return Numbers.plain(Numbers.rounded(flows.consumers() + flows.emitters() + flows.leakage(), 5)) + " "
                + units.symbol(Quantity.FLOW);
    }

    private void addRunProblems() {
        addProblemsOf("original", comparison.originalOutcome());
        addProblemsOf("skeleton", comparison.skeletonOutcome());
        if (!comparison.supplyChanged().isEmpty()) {
            say(true, "supplyChanged", Names.listed(comparison.supplyChanged()));
        }
        if (!comparison.removedCutOff().isEmpty()) {
            say(true, "removedCutOff", Names.listed(comparison.removedCutOff()));
        }
    }

    private void addProblemsOf(String run, Outcome outcome) {
        Optional<Problem> error =
                outcome.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            say(
                    true,
                    run + ".failed",
                    calendar.text(comparison.time()),
                    error.get().cause());
        } else if (!outcome.problems().isEmpty()) {
            say(
                    true,
                    run + ".warnings",
                    outcome.problems().size(),
                    outcome.problems().getFirst().cause());
        }
    }

    private void addLimitations() {
        List<Extreme> removed = comparison.minimumPressures(true);
        List<Extreme> kept = comparison.minimumPressures(false);
        if (!removed.isEmpty()) {
            Extreme lowest = removed.getFirst();
            boolean hidden = kept.isEmpty() || lowest.value() < kept.getFirst().value();
            say(hidden, hidden ? "lowestRemoved.overall" : "lowestRemoved", pressure(lowest.value()), place(lowest));
        }
        if (skeleton.removesAnything()) {
            say(false, "quality");
        }
        if (units.formula() == HeadLossFormula.DARCY_WEISBACH
                && pipesRemovedBy(Operation.SERIES) + pipesRemovedBy(Operation.PARALLEL) > 0) {
            say(false, "darcyWeisbach");
        }
        if (!skeleton.network().getScenarios().isEmpty()) {
            say(false, "scenarios", Scenarios.label(Scenarios.active(skeleton.network())));
        }
    }

    private void addTables() {
        addExtremes("pressureChanges", "change", pressureUnit, comparison.pressureChanges());
        addExtremes("levelChanges", "change", units.symbol(Quantity.LENGTH), comparison.levelChanges());
        addExtremes("removedPressures", "minimumPressure", pressureUnit, comparison.minimumPressures(true));
        addTexts(
                "removedElements",
                List.of("type", "id", "operation", "successor"),
                skeleton.removals.stream()
                        .map(removal -> List.of(
                                Names.of(removal.element().eClass()),
                                removal.element().getId(),
                                removal.operation().label(),
                                Names.of(removal.successor())))
                        .toList());
        addTexts(
                "protectedElements",
                List.of("type", "id", "reason"),
                skeleton.protectedElements.entrySet().stream()
                        .map(entry -> List.of(
                                Names.of(entry.getKey().eClass()),
                                entry.getKey().getId(),
                                entry.getValue().stream().map(Reason::label).collect(Collectors.joining("; "))))
                        .toList());
    }

    private void addExtremes(String title, String value, String unit, List<Extreme> extremes) {
        List<Column> columns = List.of(
                Column.text(TEXTS.get("id")),
                Column.number(TEXTS.get(value), unit, DECIMALS),
                Column.time(TEXTS.get("time")));
        add(Table.of(
                TEXTS.get(title),
                columns,
                extremes,
                each -> List.of(each.node(), each.value(), Duration.ofSeconds(each.time()))));
    }

    private void addTexts(String title, List<String> headings, List<List<String>> rows) {
        add(Table.of(
                TEXTS.get(title),
                headings.stream().map(key -> Column.text(TEXTS.get(key))).toList(),
                rows,
                row -> row));
    }

    private void add(Table table) {
        if (table.rowCount() > 0) {
            blocks.add(table.in(calendar));
        }
    }
}

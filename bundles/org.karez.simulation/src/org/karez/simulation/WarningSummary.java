package org.karez.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.SimpleControl;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.hydraulics.Balance;

/** Summarises a run's warnings as one problem for each kind and element, with how often and from when it occurred. */
final class WarningSummary {
    private static final Texts TEXTS = new Texts(WarningSummary.class);

    record Key(RunFault fault, Element element) {}

    private static final class Entry {
        long firstTime;
        long count;
        RunWarning worst;
    }

    private final Units units;
    private final RunCalendar calendar;
    private final Map<Key, Entry> entries = new LinkedHashMap<>();

    WarningSummary(CompiledNetwork compiled) {
        units = compiled.units();
        calendar = compiled.calendar();
    }

    void add(RunWarning warning) {
        Key key = keyOf(warning);
        if (key == null) {
            return;
        }
        Entry entry = entries.computeIfAbsent(key, absent -> new Entry());
        if (entry.count++ == 0) {
            entry.firstTime = warning.time();
        }
        if (entry.worst == null || gravity(warning) > gravity(entry.worst)) {
            entry.worst = warning;
        }
    }

    /** A warning's group; null if another problem covers it: a halt, or negative pressure only at cut-off junctions. */
    static Key keyOf(RunWarning warning) {
        return switch (warning) {
            case RunWarning.Unbalanced unbalanced -> unbalanced.halted() ? null : new Key(RunFault.UNBALANCED, null);
            case RunWarning.Unstable unstable -> new Key(RunFault.UNSTABLE, null);
            case RunWarning.Recovered recovered -> new Key(RunFault.RECOVERED, null);
            case RunWarning.Crawling crawling -> new Key(RunFault.CRAWLING, null);
            case RunWarning.CutOff cut ->
                new Key(cut.cause() == null ? RunFault.ISLAND : RunFault.CUT_OFF, cut.cause());
            case RunWarning.PumpOverrun pump ->
                new Key(pump.beyondCurve() ? RunFault.PUMP_FLOW : RunFault.PUMP_HEAD, pump.pump());
            case RunWarning.ValveShort valve ->
                new Key(
                        valve.status() == LinkStatus.SHORT_OF_FLOW ? RunFault.VALVE_FLOW : RunFault.VALVE_PRESSURE,
                        valve.valve());
            case RunWarning.NegativePressure negative ->
                negative.lowest() == null ? null : new Key(RunFault.NEGATIVE_PRESSURE, null);
        };
    }

    private static double gravity(RunWarning warning) {
        if (warning instanceof RunWarning.NegativePressure negative) {
            return -negative.pressure();
        }
        return warning instanceof RunWarning.CutOff cut ? cut.junctions().size() : 0;
    }

    Stream<TimedProblem> problems() {
        return entries.entrySet().stream()
                .map(entry -> new TimedProblem(
                        entry.getValue().firstTime,
                        entry.getKey().fault(),
                        describe(entry.getKey(), entry.getValue())));
    }

    private Problem describe(Key key, Entry entry) {
        String when = TEXTS.get(entry.count == 1 ? "once" : "often", calendar.text(entry.firstTime), entry.count);
        String element = key.element() == null ? "" : Names.of(key.element());
        if (entry.worst instanceof RunWarning.NegativePressure worst) {
            String pressure = Numbers.fixed(worst.pressure(), 2) + " " + units.symbol(Quantity.PRESSURE);
            if (worst.bottleneck() != null) {
                String velocity = Numbers.fixed(worst.velocity(), 0) + " " + UnitLabels.of(Quantity.VELOCITY, units);
                return RunFault.BOTTLENECK
                        .warning(
                                when,
                                pressure,
                                worst.lowest().getId(),
                                calendar.text(worst.time()),
                                Names.of(worst.bottleneck()),
                                velocity)
                        .about(worst.bottleneck());
            }
            return key.fault()
                    .warning(when, pressure, worst.lowest().getId(), calendar.text(worst.time()))
                    .about(worst.lowest());
        }
        if (entry.worst instanceof RunWarning.CutOff worst) {
            return key.fault()
                    .warning(when, element, Names.list(worst.junctions()))
                    .about(key.element() == null ? worst.junctions().get(0) : key.element());
        }
        return switch (entry.worst) {
            case RunWarning.Unbalanced worst ->
                naming(worst.restless(), text -> key.fault().warning(when, text));
            case RunWarning.Unstable worst ->
                naming(worst.restless(), text -> key.fault().warning(when, text));
            case RunWarning.Crawling worst -> describe(worst, calendar);
            default -> key.fault().warning(when, element).about(key.element());
        };
    }

    static Problem describe(RunWarning.Crawling crawling, RunCalendar calendar) {
        List<String> causes = crawling.causes().stream()
                .map(cause -> cause instanceof SimpleControl control
                        ? TEXTS.get("control", Names.of(control.getAction().getLink()))
                        : Names.of(cause))
                .distinct()
                .toList();
        return RunFault.CRAWLING
                .warning(calendar.text(crawling.time()), crawling.seconds(), String.join(", ", causes))
                .about(crawling.causes().getFirst());
    }

    /** Why a balancing that diverged or halted ends its run. */
    static Problem failure(CompiledNetwork compiled, long time, Balance balance) {
        return balance.verdict() == Balance.Verdict.DIVERGED
                ? RunFault.DIVERGED.error(compiled.calendar().text(time))
                : naming(
                        WarningFinder.restless(compiled, balance),
                        text -> RunFault.HALTED.error(compiled.calendar().text(time), text));
    }

    private static Problem naming(List<Link> restless, Function<String, Problem> problem) {
        return restless.isEmpty()
                ? problem.apply("")
                : problem.apply(" " + TEXTS.get("restless", Names.list(restless)))
                        .about(restless.getFirst());
    }
}

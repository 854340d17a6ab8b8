package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.karez.model.Statistic;
import org.karez.model.problem.Problem;
import org.karez.model.text.Numbers;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.simulation.results.PeriodStatistic;
import org.karez.solver.energy.EnergyMeter;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.HydraulicSolver;
import org.karez.solver.hydraulics.Hydraulics;
import org.karez.solver.network.Schedule;
import org.karez.solver.quality.WaterQuality;

/** One run. Energy, quality and results follow the hydraulics step by step, so nothing is kept for a second pass. */
final class Run {
    private final CompiledNetwork compiled;
    private final Schedule schedule;
    private final RunListener listener;
    private final EnergyMeter energy;
    private final WaterQuality quality;
    private final CutOffFinder cutOff;
    private final WarningFinder warningFinder;
    private final WarningDigest digest;
    private final SpillWatch spills;
    private final Statistic mode;

    /** Null if the listener wants no periods. */
    private final PeriodBuilder periods;

    /** Null if periods are passed on one by one. */
    private final PeriodStatistic statistic;

    private NetworkState current;
    private NetworkState previous;
    private long nextReport;
    private long steps;
    private long trials;

    Run(Simulation simulation, RunListener listener) {
        this.listener = listener;
        compiled = simulation.compiled;
        schedule = compiled.hydraulics().schedule();
        energy = new EnergyMeter(compiled.hydraulics(), compiled.energy());
        quality = compiled.quality() == null ? null : new WaterQuality(compiled.hydraulics(), compiled.quality());
        cutOff = new CutOffFinder(compiled.hydraulics());
        warningFinder = new WarningFinder(compiled, cutOff);
        digest = new WarningDigest(compiled.units());
        spills = new SpillWatch(compiled);
        periods = listener.wantsPeriods() ? new PeriodBuilder(simulation, quality) : null;
        mode = listener.wantsEveryPeriod()
                ? Statistic.NONE
                : simulation.network().getTimes().getStatistic();
        statistic = periods == null || mode == Statistic.NONE
                ? null
                : new PeriodStatistic(
                        simulation.nodes().size(), simulation.links().size());
        current = new NetworkState(simulation, cutOff, quality);
        previous = new NetworkState(simulation, cutOff, quality);
        nextReport = schedule.reportStart();
    }

    Outcome solve(HydraulicSolver solver) {
        EventRelay relay = new EventRelay(compiled, listener);
        Hydraulics hydraulics = solver.start(relay);
        List<Problem> failures = new ArrayList<>();
        do {
            Balance balance = hydraulics.balance();
            hydraulics.copyTo(current.snapshot);
            if (balance.verdict() == Balance.Verdict.DIVERGED) {
                failures.add(RunFault.DIVERGED.error(Numbers.clock(current.time())));
                break;
            }
            trials += balance.trials();
            relay.solved(current.time(), balance);
            if (hydraulics.isHalted()) {
                failures.add(RunFault.HALTED.error(Numbers.clock(current.time())));
            }
            take(balance.verdict(), hydraulics.isHalted());
        } while (hydraulics.advance());
        return finish(failures, Optional.of(Totals.flows(compiled, hydraulics.flowBalance())));
    }

    Outcome replay(HydraulicsSource source) {
        while (source.read(current)) {
            current.snapshot.estimateLifts(compiled.hydraulics().topology());
            take(Balance.Verdict.BALANCED, false);
        }
        return finish(List.of(), Optional.empty());
    }

    /** Brings energy and quality up to the time of the current state, and passes that on. */
    private void take(Balance.Verdict verdict, boolean halted) {
        // The last step is not cut at the duration. As in EPANET, what lies beyond counts for energy alone.
        boolean withinRun = current.time() <= schedule.duration();
        if (steps++ > 0) {
            long seconds = current.time() - previous.time();
            energy.add(previous.snapshot, seconds);
            if (quality != null && withinRun) {
                quality.advance(previous.snapshot, seconds);
            }
        }
        cutOff.update(current.snapshot);
        spills.inspect(current.snapshot);
        listener.state(current);
        List<RunWarning> warnings = warningFinder.find(current.snapshot, verdict, halted);
        if (!warnings.isEmpty()) {
            warnings.forEach(digest::add);
            listener.warnings(warnings);
        }
        if (periods != null && withinRun && current.time() >= nextReport) {
            report();
        }
        NetworkState spare = previous;
        previous = current;
        current = spare;
    }

    private void report() {
        if (statistic == null) {
            listener.period(periods.build(current.snapshot, nextReport));
        } else {
            statistic.add(periods.build(current.snapshot, nextReport));
        }
        nextReport += schedule.reportStep();
    }

    private Outcome finish(List<Problem> failures, Optional<Outcome.FlowBalance> flows) {
        if (statistic != null) {
            statistic.result(mode).ifPresent(listener::period);
        }
        // A single period counts as one hour.
        long seconds = schedule.duration() == 0 ? 3600 : schedule.duration();
        if (schedule.duration() == 0 && steps > 0) {
            energy.add(previous.snapshot, seconds);
        }
        List<Problem> problems = new ArrayList<>(digest.problems());
        problems.addAll(spills.problems());
        problems.addAll(failures);
        return new Outcome(
                List.copyOf(problems),
                steps,
                trials,
                Totals.pumps(compiled, energy, seconds),
                energy.demandCharge(),
                flows,
                Optional.ofNullable(quality).map(water -> Totals.masses(compiled, water, seconds)));
    }
}

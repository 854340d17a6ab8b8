package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.simulation.results.Period;
import org.karez.solver.energy.EnergyMeter;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.quality.QualityNetwork;
import org.karez.solver.quality.WaterQuality;

/** One run. Energy, quality and results follow the hydraulics step by step, so nothing is kept for a second pass. */
final class SimulationRun implements StepConsumer {
    /** Null if there is no analysis of quality. */
    final WaterQuality quality;

    final RuleOverrideMonitor overrides = new RuleOverrideMonitor();
    final ComponentWarnings componentWarnings = new ComponentWarnings();

    private final Simulation first;
    private final RunListener listener;
    private final EnergyMeter energy;
    private final WarningSummary digest;
    private final TankBalanceMonitor tanks = new TankBalanceMonitor();
    private final PlausibilityMonitor plausibility;

    /** Null unless the age of the water is analysed. */
    private final StagnationMonitor stagnation;

    private final PeriodReporter periods;
    /** Null unless the listener wants hydraulic steps. */
    private final HydraulicSteps hydraulicSteps;

    private final RunComponents runComponents;
    private final CutOffFinder cutOff;
    private CompiledNetwork compiled;
    private WarningFinder warningFinder;
    private NetworkState current;
    private NetworkState previous;
    private long steps;
    /** Whether the hydraulics are replayed from a file, in which case hydraulic components do not run. */
    private boolean replaying;

    SimulationRun(Simulation simulation, RunListener listener, RunComponents runComponents, boolean withQuality) {
        first = simulation;
        this.runComponents = runComponents;
        this.listener = listener;
        compiled = simulation.compiled;
        energy = new EnergyMeter(compiled.hydraulics(), compiled.energy());
        quality = withQuality ? simulation.startQuality(runComponents) : null;
        cutOff = new CutOffFinder(compiled.hydraulics());
        warningFinder = new WarningFinder(compiled, cutOff);
        digest = new WarningSummary(compiled);
        plausibility = new PlausibilityMonitor(cutOff);
        stagnation = quality != null && compiled.quality().substance() == QualityNetwork.Substance.AGE && duration() > 0
                ? new StagnationMonitor(compiled.hydraulics().topology())
                : null;
        periods = new PeriodReporter(
                simulation,
                listener,
                () -> {
                    if (!replaying) {
                        runComponents.record();
                    }
                },
                (revised, state) -> new StepValues(revised, state, energy, replaying ? null : runComponents));
        hydraulicSteps = listener.wantsSteps() ? new HydraulicSteps(simulation, listener) : null;
        current = newState();
        previous = newState();
    }

    /** Continues with the values of a revised model. */
    void follow(Simulation revised) {
        compiled = revised.compiled;
        energy.follow(compiled.hydraulics(), compiled.energy());
        warningFinder = new WarningFinder(compiled, cutOff);
        periods.follow(revised);
        if (quality != null) {
            quality.follow(compiled.hydraulics(), compiled.quality());
        }
    }

    NetworkState newState() {
        return new NetworkState(first, cutOff, quality);
    }

    @Override
    public NetworkState next() {
        return current;
    }

    /** Swaps buffers: a state that was filled elsewhere becomes the next one, and a spare one is returned. */
    NetworkState exchange(NetworkState filled) {
        NetworkState spare = current;
        current = filled;
        return spare;
    }

    /** The state that was last taken. */
    NetworkState latest() {
        return previous;
    }

    Period present() {
        return periods.values(previous, quality);
    }

    Outcome replay(HydraulicsSource source) {
        replaying = true;
        runComponents.startReactions();
        while (source.read(current)) {
            current.snapshot.estimateLifts(compiled.hydraulics().topology());
            take(Balance.UNTRIED, false, Optional.empty());
        }
        return finish(0, List.of(), Optional.empty());
    }

    /** Brings energy and quality up to the time of the next state, passes that on, and returns its warnings. */
    @Override
    public List<RunWarning> take(Balance balance, boolean halted, Optional<RunWarning> crawling) {
        long seconds = current.time() - previous.time();
        if (steps++ > 0 && seconds > 0) {
            energy.add(previous.snapshot, seconds);
            tanks.inspect(compiled.hydraulics(), previous.snapshot, seconds);
            // The last step is not cut at the duration. As in EPANET, what lies beyond counts for energy alone.
            if (quality != null && current.time() <= duration()) {
                quality.advance(previous.snapshot, seconds);
            }
        }
        cutOff.update(current.snapshot);
        if (balance.verdict() != Balance.Verdict.UNBALANCED) {
            plausibility.inspect(compiled, current.snapshot);
        }
        if (stagnation != null) {
            stagnation.inspect(current.snapshot);
        }
        listener.state(current);
        List<RunWarning> warnings = warningFinder.find(current.snapshot, balance, halted);
        crawling.ifPresent(warnings::add);
        if (!warnings.isEmpty()) {
            warnings.forEach(digest::add);
            listener.warnings(warnings);
        }
        periods.offer(current, quality);
        if (hydraulicSteps != null) {
            hydraulicSteps.offer(current, compiled.hydraulics().schedule(), () -> periods.values(current, quality));
        }
        NetworkState spare = previous;
        previous = current;
        current = spare;
        return warnings;
    }

    private long duration() {
        return compiled.hydraulics().schedule().duration();
    }

    Outcome finish(long trials, List<Problem> failures, Optional<Outcome.FlowBalance> flows) {
        periods.finish();
        if (hydraulicSteps != null) {
            hydraulicSteps.finish(previous.time());
        }
        long seconds = Totals.span(compiled);
        if (duration() == 0 && steps > 0) {
            energy.add(previous.snapshot, seconds);
        }
        List<Problem> problems = new ArrayList<>(TimedProblem.inOrder(Stream.of(
                        digest.problems(),
                        overrides.problems(),
                        componentWarnings.problems(compiled.calendar()),
                        tanks.problems(compiled),
                        plausibility.problems(compiled),
                        stagnation == null || steps == 0
                                ? Stream.<TimedProblem>empty()
                                : stagnation.problems(compiled, previous.snapshot))
                .flatMap(found -> found)));
        Stream.ofNullable(listener.recording()).forEach(recording -> problems.addAll(recording.failures()));
        problems.addAll(failures);
        return new Outcome(
                List.copyOf(problems),
                steps,
                trials,
                Totals.pumps(compiled, energy, seconds),
                energy.demandCharge(),
                flows,
                Optional.ofNullable(quality).map(water -> Totals.masses(compiled, water, seconds)),
                replaying ? List.of() : runComponents.results());
    }
}

package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.extension.Internal;
import org.karez.model.fitting.ComponentException;
import org.karez.model.problem.Problem;
import org.karez.model.units.Quantity;
import org.karez.simulation.results.Period;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.Devices;
import org.karez.solver.hydraulics.UpcomingEvent;

/**
 * A run that its caller drives: {@link #balance}, then {@link #advance}, until either returns false, and then
 * {@link #finish}. In between, the model's values and the links' settings may change.
 */
@Internal
public final class Stepper {
    /** How the last balancing went. Heads and flows are in the model's units, shares from 0 to 1. */
    public record Trials(int count, double flowChange, int deficientJunctions, double deficitShare) {}

    /** What ends a step early, and how soon. */
    public record Interruption(long seconds, EObject cause) {}

    private final RunListener listener;
    private final boolean wantsSteps;
    private final boolean records;
    private final HydraulicRun hydraulicRun;
    private final ShortStepMonitor crawl = new ShortStepMonitor();
    private final SimulationRun run;
    private StepConsumer consumer;
    private final List<Problem> failures = new ArrayList<>();
    private EventRelay relay;
    private Balance balance = Balance.UNTRIED;
    private List<RunWarning> warnings = List.of();
    private long trials;
    private Optional<RunWarning> crawling = Optional.empty();

    Stepper(Simulation simulation, RunListener listener, boolean withQuality) {
        this.listener = listener;
        wantsSteps = listener.wantsSteps();
        records = listener.recording() != null;
        RunComponents fittings = new RunComponents(simulation);
        hydraulicRun = new HydraulicRun(simulation, fittings);
        run = new SimulationRun(simulation, listener, fittings, withQuality);
        consumer = run;
        relay = new EventRelay(simulation.compiled, listener, run.overrides);
        hydraulicRun.hydraulics = simulation.solver().start(simulation.solver().ownLane(), relay, fittings.devices());
    }

    /**
     * Runs from start to end. A model with components uses one thread, as their results are read at reporting times.
     */
    Outcome runWhole(boolean onTwoThreads) {
        if (onTwoThreads && hydraulicRun.fittings.isEmpty()) {
            Simulation simulation = hydraulicRun.simulation;
            Pipeline pipeline =
                    new Pipeline(run, listener, Math.max(simulation.links().size(), 1));
            consumer = pipeline;
            relay = new EventRelay(simulation.compiled, pipeline, run.overrides);
            hydraulicRun.hydraulics =
                    simulation.solver().start(simulation.solver().ownLane(), relay, Devices.NONE);
            pipeline.follow(this::takeAllSteps);
        } else {
            takeAllSteps();
        }
        return finish();
    }

    private void takeAllSteps() {
        boolean more = true;
        while (more) {
            more = balance() && advance();
        }
    }

    /** Begins from the flows that another run of the same nodes and links has reached, which saves trials. */
    public void keepFlowsOf(Stepper earlier) {
        hydraulicRun.hydraulics.keepFlowsOf(earlier.hydraulicRun.hydraulics);
    }

    /** Continues with the values of a revised model. A tank whose initial level has changed is set to that level. */
    public void follow(Simulation revised) {
        if (!revised.equals(hydraulicRun.simulation)) {
            hydraulicRun.simulation.requireSameFrame(revised, run.quality != null);
            hydraulicRun.simulation = revised;
            relay = new EventRelay(revised.compiled, listener, run.overrides);
            hydraulicRun.hydraulics = hydraulicRun.hydraulics.continueOn(
                    revised.solver(), revised.solver().ownLane(), relay, hydraulicRun.fittings.devices());
            run.follow(revised);
        }
    }

    /** Finds the heads and flows of the present time. Returns false if the numbers overflowed or a component failed. */
    public boolean balance() {
        failures.clear();
        try {
            hydraulicRun.begin();
            balance = hydraulicRun.hydraulics.balance();
            while (hydraulicRun.control(balance)) {
                trials += balance.trials();
                balance = hydraulicRun.hydraulics.rebalance();
            }
            NetworkState state = consumer.next();
            hydraulicRun.hydraulics.copyTo(state.snapshot);
            if (records) {
                state.keepJunctionFlows(hydraulicRun.values(), hydraulicRun.simulation.junctionCount());
            }
            state.flows = wantsSteps
                    ? Totals.flows(hydraulicRun.simulation.compiled, hydraulicRun.hydraulics.presentFlows())
                    : null;
            if (balance.verdict() == Balance.Verdict.DIVERGED) {
                failures.add(WarningSummary.failure(hydraulicRun.simulation.compiled, time(), balance));
                return false;
            }
            trials += balance.trials();
            hydraulicRun.collectWarnings(run.componentWarnings);
            relay.solved(time(), balance);
            if (hydraulicRun.hydraulics.isHalted()) {
                failures.add(WarningSummary.failure(hydraulicRun.simulation.compiled, time(), balance));
            }
            warnings = consumer.take(balance, hydraulicRun.hydraulics.isHalted(), crawling);
            return true;
        } catch (ComponentException e) {
            failures.add(e.problem());
            return false;
        }
    }

    /** Moves the clock and the tanks to the next hydraulic time. Returns false at the end, or if a component failed. */
    public boolean advance() {
        long before = time();
        try {
            boolean more = hydraulicRun.advance();
            if (more) {
                hydraulicRun.hydraulics.meter(time() - before);
                crawling = crawl.inspect(
                        hydraulicRun.simulation.compiled, time(), time() - before, hydraulicRun.hydraulics.cause());
            }
            return more;
        } catch (ComponentException e) {
            failures.add(e.problem());
            return false;
        }
    }

    public Outcome finish() {
        return run.finish(
                trials,
                failures,
                Optional.of(Totals.flows(hydraulicRun.simulation.compiled, hydraulicRun.hydraulics.flowBalance())));
    }

    public Simulation simulation() {
        return hydraulicRun.simulation;
    }

    /** Seconds into the run. */
    public long time() {
        return hydraulicRun.hydraulics.time();
    }

    /** Sets the clock, and changes nothing else. */
    public void setTime(long time) {
        hydraulicRun.hydraulics.setTime(time);
    }

    /** The network state of the last balancing. */
    public NetworkState state() {
        return run.latest();
    }

    /** The results as they were last balanced. The run reuses them. */
    public Period present() {
        return run.present();
    }

    /** The run's present values. The object stays valid until the model is revised. */
    public CurrentValues gauges() {
        return new CurrentValues(hydraulicRun.simulation, hydraulicRun.hydraulics.values(), run.quality);
    }

    /** The warnings of the last balancing. */
    public List<RunWarning> warnings() {
        return warnings;
    }

    /** Why the last balancing ends the run, if it does. */
    public List<Problem> failures() {
        return List.copyOf(failures);
    }

    public Trials trials() {
        return new Trials(balance.trials(), balance.flowChange(), balance.deficientJunctions(), balance.deficitShare());
    }

    /** The maximum difference between a link's head drop and its computed head loss. */
    public double headError() {
        return hydraulicRun.hydraulics.headError()
                * hydraulicRun.simulation.units().scale(Quantity.LENGTH);
    }

    /** The largest change of any flow in the last trial. */
    public double largestFlowChange() {
        return hydraulicRun.hydraulics.largestFlowChange()
                * hydraulicRun.simulation.units().scale(Quantity.FLOW);
    }

    /** The first tank that becomes full or empty in less than {@code within} seconds. */
    public Optional<Interruption> nextTankEvent(long within) {
        return interruption(hydraulicRun.hydraulics.nextTankEvent(within), hydraulicRun.simulation.nodes());
    }

    /** The first simple control that changes its link in less than {@code within} seconds. */
    public Optional<Interruption> nextControl(long within) {
        return interruption(hydraulicRun.hydraulics.nextControl(within), hydraulicRun.simulation.compiled.controls());
    }

    private static Optional<Interruption> interruption(UpcomingEvent event, List<? extends EObject> causes) {
        return event.subject() < 0
                ? Optional.empty()
                : Optional.of(new Interruption(event.seconds(), causes.get(event.subject())));
    }

    /** Opens or closes a link as a rule would: a pump at full speed, a valve without regard to its setting. */
    public void setOpen(int link, boolean open) {
        hydraulicRun.setOpen(link, open);
    }

    /** Gives a pump a speed, or a valve a setting in the model's units. */
    public void setSetting(int link, double setting) {
        hydraulicRun.setSetting(link, setting);
    }

    /** Puts a tank or a reservoir back to its initial level. */
    public void resetLevel(int node) {
        hydraulicRun.hydraulics.resetLevel(node);
    }
}

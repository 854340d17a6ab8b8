package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.component.Controller;
import org.karez.model.extension.Internal;
import org.karez.model.fitting.ComponentException;
import org.karez.model.fitting.ComponentType;
import org.karez.model.problem.Problem;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.Hydraulics;
import org.karez.solver.hydraulics.Upcoming;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Status;

/**
 * A run that its caller drives: {@link #balance}, then {@link #advance}, for as long as both say so, and then
 * {@link #finish}. In between, the model's values and the links' settings may change.
 */
@Internal
public final class Stepper {
    /** How the last balancing went. Heads and flows are in the model's units, shares from 0 to 1. */
    public record Trials(int count, double flowChange, int deficientJunctions, double deficitShare) {}

    /** What ends a step early, and how soon. */
    public record Interruption(long seconds, EObject cause) {}

    private final RunListener listener;
    private final Fittings fittings;
    private final Run run;
    private final List<Problem> failures = new ArrayList<>();
    private Simulation simulation;
    private EventRelay relay;
    private Hydraulics hydraulics;
    private Balance balance = new Balance(Balance.Verdict.BALANCED, 0, 0, 0, 0);
    private List<RunWarning> warnings = List.of();
    private long trials;
    private boolean started;
    /** Whether a link has been set since the last balancing began. */
    private boolean steered;

    Stepper(Simulation simulation, RunListener listener, boolean withQuality) {
        this.simulation = simulation;
        this.listener = listener;
        fittings = new Fittings(simulation);
        run = new Run(simulation, listener, fittings, withQuality);
        relay = new EventRelay(simulation.compiled, listener);
        hydraulics = simulation.solver().start(relay, fittings.devices());
    }

    /** Begins from the flows that another run of the same nodes and links has reached, which saves trials. */
    public void keepFlowsOf(Stepper earlier) {
        hydraulics.keepFlowsOf(earlier.hydraulics);
    }

    /** Goes on with the values of a revision of the model. A tank whose initial level changed goes to that level. */
    public void follow(Simulation revised) {
        if (!revised.equals(simulation)) {
            simulation.requireSameFrame(revised, run.quality != null);
            simulation = revised;
            relay = new EventRelay(revised.compiled, listener);
            hydraulics = hydraulics.continueOn(revised.solver(), relay);
            run.follow(revised);
        }
    }

    /** Finds the heads and flows of the present time. Returns false if the numbers overflowed or a component failed. */
    public boolean balance() {
        failures.clear();
        try {
            balance = fittings.isEmpty() ? hydraulics.balance() : balanceWithComponents();
            hydraulics.copyTo(run.next().snapshot);
            if (balance.verdict() == Balance.Verdict.DIVERGED) {
                failures.add(RunFault.DIVERGED.error(Numbers.clock(time())));
                return false;
            }
            trials += balance.trials();
            relay.solved(time(), balance);
            if (hydraulics.isHalted()) {
                failures.add(RunFault.HALTED.error(Numbers.clock(time())));
            }
            warnings = run.take(balance.verdict(), hydraulics.isHalted());
            return true;
        } catch (ComponentException e) {
            failures.add(e.problem());
            return false;
        }
    }

    private Balance balanceWithComponents() {
        if (!started) {
            started = true;
            fittings.startReactions();
            fittings.forEquipment((fitted, equipment) -> equipment.start(new RunningSite(fitted, this)));
        }
        fittings.forEquipment((fitted, equipment) -> equipment.begin());
        Balance first = hydraulics.balance();
        steered = false;
        if (first.verdict() != Balance.Verdict.DIVERGED) {
            fittings.forEquipment((fitted, equipment) -> {
                if (fitted.type().role() == ComponentType.Role.CONTROLLER) {
                    ((Controller) equipment).control();
                }
            });
        }
        return steered ? hydraulics.rebalance() : first;
    }

    /** Moves the clock and the tanks to the next hydraulic time. Returns false at the end, or if a component failed. */
    public boolean advance() {
        if (!started) {
            return hydraulics.advance(Long.MAX_VALUE);
        }
        long before = time();
        try {
            boolean more = hydraulics.advance(fittings.longestStep());
            if (more) {
                fittings.forEquipment((fitted, equipment) -> equipment.advance(time() - before));
            }
            return more;
        } catch (ComponentException e) {
            failures.add(e.problem());
            return false;
        }
    }

    HydraulicValues values() {
        return hydraulics.values();
    }

    public Outcome finish() {
        return run.finish(trials, failures, Optional.of(Totals.flows(simulation.compiled, hydraulics.flowBalance())));
    }

    public Simulation simulation() {
        return simulation;
    }

    /** Seconds into the run. */
    public long time() {
        return hydraulics.time();
    }

    /** Moves the clock alone. */
    public void setTime(long time) {
        hydraulics.setTime(time);
    }

    /** As it was last balanced. */
    public NetworkState state() {
        return run.latest();
    }

    /** They follow the run until its model is revised. */
    public Gauges gauges() {
        return new Gauges(simulation, hydraulics.values(), run.quality);
    }

    /** Of the last balancing. */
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

    /** The largest gap between a link's drop of head and its law of loss. */
    public double headError() {
        return hydraulics.headError() * simulation.units().scale(Quantity.LENGTH);
    }

    /** The largest change of any flow in the last trial. */
    public double largestFlowChange() {
        return hydraulics.largestFlowChange() * simulation.units().scale(Quantity.FLOW);
    }

    /** The first tank to become full or empty in less than so many seconds. */
    public Optional<Interruption> nextTankEvent(long within) {
        return interruption(hydraulics.nextTankEvent(within), simulation.nodes());
    }

    /** The first simple control to change its link in less than so many seconds. */
    public Optional<Interruption> nextControl(long within) {
        return interruption(hydraulics.nextControl(within), simulation.compiled.controls());
    }

    private static Optional<Interruption> interruption(Upcoming event, List<? extends EObject> causes) {
        return event.subject() < 0
                ? Optional.empty()
                : Optional.of(new Interruption(event.seconds(), causes.get(event.subject())));
    }

    /** Opens or closes a link as a rule would: a pump at full speed, a valve without regard to its setting. */
    public void setOpen(int link, boolean open) {
        steered = true;
        hydraulics.fix(simulation.solverLink[link], open ? Status.OPEN : Status.CLOSED);
    }

    /** Gives a pump a speed, or a valve a setting in the model's units. */
    public void setSetting(int link, double setting) {
        double scale =
                simulation.units().scale(Units.ofSetting(simulation.links().get(link)));
        steered = true;
        hydraulics.adjust(simulation.solverLink[link], setting / scale);
    }

    /** Puts a tank or a reservoir back to its initial level. */
    public void resetLevel(int node) {
        hydraulics.resetLevel(node);
    }
}

package org.karez.solver.hydraulics;

import org.karez.solver.network.Schedule;
import org.karez.solver.network.Snapshot;

/** One run through time: {@link #balance}, then {@link #advance}, for as long as that says there is more. */
public final class Hydraulics {
    private final Schedule schedule;
    private final boolean stopIfUnbalanced;
    private final State state;
    private final Patterns patterns;
    private final Tanks tanks;
    private final Controls controls;
    private final Rules rules;
    private final Balancer balancer;
    private final FlowMeter meter;
    private boolean halted;

    Hydraulics(HydraulicSolver solver, HydraulicObserver observer) {
        schedule = solver.network.schedule();
        stopIfUnbalanced = solver.network.convergence().stopIfUnbalanced();
        state = new State(solver);
        patterns = new Patterns(state);
        tanks = new Tanks(state);
        controls = new Controls(state, observer);
        rules = new Rules(state, tanks, observer);
        Outflows outflows = new Outflows(state);
        balancer = new Balancer(solver, state, outflows, controls, observer);
        meter = new FlowMeter(state, outflows);
    }

    /** Applies the patterns and controls of the present time, and finds heads and flows. */
    public Balance balance() {
        patterns.apply();
        controls.applyTimersAndTankLevels();
        Balance balance = balancer.balance();
        halted = stopIfUnbalanced && balance.verdict() == Balance.Verdict.UNBALANCED;
        return balance;
    }

    /** Moves on to the next time at which something changes. Returns false, and stays, at the end of the run. */
    public boolean advance() {
        if (halted || state.time >= schedule.duration()) {
            return false;
        }
        long start = state.time;
        long step = controls.shorten(tanks.shorten(regularStep()));
        if (rules.isEmpty()) {
            tanks.fill(step);
            state.time += step;
        } else {
            rules.advance(step);
        }
        meter.add(state.time - start);
        return true;
    }

    /** Whether the run ended because the network did not balance. */
    public boolean isHalted() {
        return halted;
    }

    public void copyTo(Snapshot snapshot) {
        state.copyTo(snapshot);
    }

    /** The mean flows of the run so far, or the present ones if no time has passed. */
    public FlowBalance flowBalance() {
        return meter.read();
    }

    private long regularStep() {
        long time = state.time;
        long untilReport = schedule.reportStep() - time % schedule.reportStep();
        // As in EPANET, the pattern start is not taken off again, so an offset pattern may change between steps.
        long untilPattern = (schedule.patternPeriod(time) + 1) * schedule.patternStep() - time;
        return Math.min(schedule.hydraulicStep(), Math.min(untilReport, untilPattern));
    }
}

package org.karez.solver.hydraulics;

import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Schedule;
import org.karez.solver.network.Snapshot;
import org.karez.solver.network.Status;

/** One run through time: {@link #balance}, then {@link #advance}, for as long as that says there is more. */
public final class Hydraulics {
    private final Schedule schedule;
    private final boolean stopIfUnbalanced;
    private final State state;
    private final Patterns patterns;
    private final Tanks tanks;
    private final Controls controls;
    private final Rules rules;
    private final Outflows outflows;
    private final Balancer balancer;
    private final FlowMeter meter;
    private boolean halted;

    Hydraulics(HydraulicSolver solver, HydraulicObserver observer, Devices devices) {
        schedule = solver.network.schedule();
        stopIfUnbalanced = solver.network.convergence().stopIfUnbalanced();
        state = new State(solver, devices);
        patterns = new Patterns(state);
        tanks = new Tanks(state);
        controls = new Controls(state, observer);
        rules = new Rules(state, tanks, observer);
        outflows = new Outflows(state);
        balancer = new Balancer(solver, state, outflows, controls, observer);
        meter = new FlowMeter(state, outflows);
    }

    /** Applies the patterns and controls of the present time, and finds heads and flows. */
    public Balance balance() {
        patterns.apply();
        controls.applyTimersAndTankLevels();
        return rebalance();
    }

    /** The same, after links have been changed, and without patterns and timers undoing that. */
    public Balance rebalance() {
        Balance balance = balancer.balance();
        halted = stopIfUnbalanced && balance.verdict() == Balance.Verdict.UNBALANCED;
        return balance;
    }

    /**
     * Moves on to the next time at which something changes, or by so many seconds. Returns false, and stays, at the
     * end.
     */
    public boolean advance(long longest) {
        if (halted || state.time >= schedule.duration()) {
            return false;
        }
        long start = state.time;
        long step = nextControl(nextTankEvent(Math.min(regularStep(), longest)).seconds())
                .seconds();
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

    /** The rest of this run, on a solver for other values. */
    public Hydraulics continueOn(HydraulicSolver revised, HydraulicObserver observer) {
        Hydraulics next = new Hydraulics(revised, observer, state.devices);
        next.state.continueFrom(state);
        next.outflows.emitters.continueFrom(outflows.emitters);
        next.outflows.leaks.continueFrom(outflows.leaks);
        next.outflows.outlets.continueFrom(outflows.outlets);
        next.meter.continueFrom(meter);
        next.halted = halted;
        return next;
    }

    /** Open links begin from the flows of another run, unless that left them at rest. */
    public void keepFlowsOf(Hydraulics earlier) {
        for (int link = 0; link < state.flow.length; link++) {
            if (!state.closed[link] && Math.abs(earlier.state.flow[link]) > Limits.TRICKLE) {
                state.flow[link] = earlier.state.flow[link];
            }
        }
    }

    public long time() {
        return state.time;
    }

    public void setTime(long time) {
        state.time = time;
    }

    public HydraulicValues values() {
        return new LiveValues(state, outflows);
    }

    /** Opens or closes a link outright. */
    public void fix(int link, Status status) {
        state.fix(link, status);
    }

    /** Gives a pump a speed, or a valve a setting. */
    public void adjust(int link, double setting) {
        state.adjust(link, setting);
    }

    public void resetLevel(int node) {
        state.startStorage(node);
    }

    public Upcoming nextTankEvent(long within) {
        return tanks.next(within);
    }

    public Upcoming nextControl(long within) {
        return controls.next(within);
    }

    public double headError() {
        return balancer.newton.largestHeadError();
    }

    public double largestFlowChange() {
        return balancer.newton.changes.largest;
    }

    private long regularStep() {
        long time = state.time;
        long untilReport = schedule.reportStep() - time % schedule.reportStep();
        // As in EPANET, the pattern start is not taken off again, so an offset pattern may change between steps.
        long untilPattern = (schedule.patternPeriod(time) + 1) * schedule.patternStep() - time;
        return Math.min(schedule.hydraulicStep(), Math.min(untilReport, untilPattern));
    }
}

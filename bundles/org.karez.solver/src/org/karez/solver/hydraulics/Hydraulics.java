package org.karez.solver.hydraulics;

import java.util.BitSet;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.RunTimes;
import org.karez.solver.network.Status;

/** One extended-period run: call {@link #balance}, then {@link #advance}, until the latter returns false. */
public final class Hydraulics {
    private final RunTimes schedule;
    private final boolean stopIfUnbalanced;
    private final State state;
    private final Patterns patterns;
    private final TankLevelUpdater tanks;
    private final Controls controls;
    private final Rules rules;
    private final JunctionOutflows outflows;
    private final Balancer balancer;
    private final FlowMeter meter;
    private boolean halted;
    private StepCause cause;

    Hydraulics(State state, HydraulicObserver observer) {
        this.state = state;
        schedule = state.network.schedule();
        stopIfUnbalanced = state.network.convergence().stopIfUnbalanced();
        patterns = new Patterns(state);
        tanks = new TankLevelUpdater(state);
        controls = new Controls(state, observer);
        rules = new Rules(state, tanks, observer);
        outflows = new JunctionOutflows(state);
        balancer = new Balancer(state, outflows, controls, observer);
        meter = new FlowMeter(state, outflows);
    }

    /** Applies the patterns and controls of the present time, and finds heads and flows. */
    public Balance balance() {
        return balanceAlone(true);
    }

    /** Balances the present time again after links have been changed. Patterns and timers do not undo those changes. */
    public Balance rebalance() {
        return balanceAlone(false);
    }

    /**
     * Prepares for a search, in which the caller balances one time repeatedly. Controls and rules then only start and
     * stop the given pumps, and controls on junction pressures wait for {@link #applyPressureControls}.
     */
    public void allowSearch(BitSet governedPumps) {
        state.governedPumps = governedPumps;
        balancer.defersPressureControls = true;
    }

    /** Applies the controls on junction pressures to the latest solution. Returns whether any link changed. */
    public boolean applyPressureControls() {
        return controls.applyPressures();
    }

    private Balance balanceAlone(boolean newTime) {
        beginBalancing(newTime);
        while (!balancer.hasEnded()) {
            state.kernel.trial();
        }
        return balanced();
    }

    void beginBalancing(boolean newTime) {
        if (newTime) {
            patterns.apply();
            controls.applyTimersAndTankLevels();
        }
        balancer.result = null;
        balancer.failure = null;
        state.kernel.begin(state.lane, balancer);
    }

    Balance balanced() {
        if (balancer.failure != null) {
            throw balancer.failure;
        }
        halted = stopIfUnbalanced && balancer.result.verdict() == Balance.Verdict.UNBALANCED;
        return balancer.result;
    }

    /**
     * Moves to the next hydraulic time, at most {@code longest} seconds ahead. At the end of the run it returns false.
     */
    public boolean advance(long longest) {
        if (halted || state.time >= schedule.duration()) {
            return false;
        }
        UpcomingEvent tank = nextTankEvent(Math.min(regularStep(), longest));
        UpcomingEvent control = nextControl(tank.seconds());
        long step = control.seconds();
        cause = control.subject() >= 0
                ? new StepCause(StepCause.Kind.CONTROL, control.subject())
                : tank.subject() >= 0 ? new StepCause(StepCause.Kind.TANK, tank.subject()) : null;
        if (rules.isEmpty()) {
            tanks.fill(step);
            state.time += step;
        } else {
            long end = state.time + step;
            rules.advance(step);
            cause = state.time < end ? new StepCause(StepCause.Kind.RULE, rules.lastToAct) : cause;
        }
        return true;
    }

    /** What cut the last step short; null if nothing did. */
    public StepCause cause() {
        return cause;
    }

    /** Adds the latest flows, held for {@code seconds}, to the {@link #flowBalance}. */
    public void meter(long seconds) {
        meter.add(seconds);
    }

    /** Sets an extra demand at one junction, such as a fire flow. It ignores pressure, and replaces any earlier one. */
    public void draw(int junction, double flow) {
        outflows.extraJunction = junction;
        outflows.extraFlow = flow;
    }

    /** Whether the run ended because the network did not balance. */
    public boolean isHalted() {
        return halted;
    }

    public void copyTo(HydraulicSnapshot snapshot) {
        state.copyTo(snapshot);
    }

    /** The mean flows of the run so far, or the present ones if no time has passed. */
    public FlowBalance flowBalance() {
        return meter.read();
    }

    /** The flows of the last balancing. */
    public FlowBalance presentFlows() {
        return meter.present();
    }

    /** A continuation of this run on a solver with other values, in another lane. This run is not changed. */
    public Hydraulics continueOn(HydraulicSolver revised, Lane lane, HydraulicObserver observer, Devices devices) {
        Hydraulics next = new Hydraulics(new State(revised, lane, devices), observer);
        next.state.continueFrom(state);
        next.outflows.emitters.continueFrom(outflows.emitters);
        next.outflows.leaks.continueFrom(outflows.leaks);
        next.outflows.outlets.continueFrom(outflows.outlets);
        next.meter.continueFrom(meter);
        next.halted = halted;
        return next;
    }

    /** Takes the flows of another run as the starting flows of the open links, except where they are zero. */
    public void keepFlowsOf(Hydraulics earlier) {
        for (int link = 0; link < state.topology.linkCount; link++) {
            if (!state.isClosed(link) && Math.abs(earlier.state.flow(link)) > NumericLimits.TRICKLE) {
                state.setFlow(link, earlier.state.flow(link));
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

    /** Fixes a link's status as open or closed. */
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

    public UpcomingEvent nextTankEvent(long within) {
        return tanks.next(within);
    }

    public UpcomingEvent nextControl(long within) {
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

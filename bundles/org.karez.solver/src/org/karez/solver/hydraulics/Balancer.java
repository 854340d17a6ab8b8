package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.hydraulics.Balance.Verdict;
import org.karez.solver.network.Convergence;
import org.karez.solver.sparse.SparseSystem;

/**
 * Tests each trial for convergence, until neither flows nor statuses change. It iterates exactly as EPANET does,
 * because the results depend on the iterations. If those run out of trials, a {@link FallbackBalancer} takes over.
 */
final class Balancer {
    private static final double DAMPING = 0.6;

    /** The trials in which the flow change must halve, for a finer aim to be worth pursuing. */
    private static final int PATIENCE = 10;

    final NewtonStep newton;
    final State state;
    final JunctionOutflows outflows;
    final PressureValves pressureValves;
    final StatusChecks switches;
    final FloatingZones floatingZones;

    /** Null while balancing goes on. */
    Balance result;

    /** What a device has thrown. That ends the balancing in this lane alone. */
    RuntimeException failure;

    /** Whether controls on junction pressures are left to the caller. */
    boolean defersPressureControls;

    private final Convergence limits;
    private final Controls controls;
    private final HydraulicObserver observer;
    private int trial;
    private long nextCheck;
    private double change;
    private FallbackBalancer fallback;

    /** The flow change when it last halved within the accuracy, and the trial at which it did. */
    private double leastChange;

    private int lastImprovement;

    /** How many fallbacks in a row have failed. */
    private int failures;

    Balancer(State state, JunctionOutflows outflows, Controls controls, HydraulicObserver observer) {
        this.state = state;
        this.outflows = outflows;
        this.controls = controls;
        this.observer = observer;
        limits = state.network.convergence();
        pressureValves = new PressureValves(state, observer);
        switches = new StatusChecks(state, observer);
        floatingZones = new FloatingZones(state, pressureValves, observer);
        newton = new NewtonStep(state, outflows, pressureValves);
    }

    void begin() {
        observer.balancing(state.time);
        outflows.begin();
        floatingZones.retryFeeds();
        trial = 1;
        nextCheck = limits.checkFrequency();
        change = Double.POSITIVE_INFINITY;
        leastChange = Double.POSITIVE_INFINITY;
        fallback = null;
    }

    void linearise() {
        try {
            newton.lineariseOthers();
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    /** The relaxation factor for this trial's flow changes; zero if the heads must be solved again first. */
    double relaxation(int singularRow) {
        if (failure != null) {
            return 0;
        }
        if (singularRow != SparseSystem.REGULAR && floatingZones.releaseAround(state.solver.nodeOfRow[singularRow])) {
            return 0;
        }
        if (fallback != null) {
            return fallback.relaxation();
        }
        return limits.dampLimit() > 0 && change <= limits.dampLimit() ? DAMPING : 1;
    }

    /** Ends a trial in which the pipes' flows have moved. */
    void conclude(double relaxation) {
        try {
            judge(relaxation);
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    boolean hasEnded() {
        return result != null || failure != null;
    }

    private void judge(double relaxation) {
        newton.updateOthers(relaxation);
        change = newton.changes.relative(limits.accuracy());
        if (fallback != null) {
            concludeFallback(relaxation);
        } else if (!Double.isFinite(change)) {
            fallBack(Verdict.DIVERGED);
        } else {
            followPath();
        }
    }

    private void followPath() {
        observer.tried(trial, change);
        boolean valveSwitched =
                (limits.dampLimit() <= 0 || change <= limits.dampLimit()) && pressureValves.updateStatuses();
        if (hasConverged()) {
            // The model's extra trials are part of EPANET's iterations, so a solution found within them is accepted.
            if (trial > limits.trials()) {
                result = describe(Verdict.UNSTABLE);
                return;
            }
            boolean linkSwitched = switches.updateStatuses();
            if (!anythingElseSwitches(valveSwitched || linkSwitched)) {
                result = describe(Verdict.BALANCED);
                return;
            }
            nextCheck = (long) trial + limits.checkFrequency();
        } else if (trial == nextCheck && trial <= limits.maximumCheck()) {
            switches.updateStatuses();
            nextCheck += limits.checkFrequency();
        }
        if (++trial > (long) limits.trials() + limits.extraTrials()) {
            fallBack(change <= limits.accuracy() ? Verdict.UNSTABLE : Verdict.UNBALANCED);
        }
    }

    private void fallBack(Verdict verdict) {
        if (limits.fallsBack()) {
            fallback = new FallbackBalancer(this, describe(verdict), failures, observer);
        } else {
            result = describe(verdict);
        }
    }

    private void concludeFallback(double relaxation) {
        change /= relaxation;
        observer.tried(trial++, change);
        if (fallback.settles(change, Double.isFinite(change) && hasConverged())) {
            failures = 0;
            trial--;
            result = describe(Verdict.RECOVERED);
        } else if (fallback.isSpent()) {
            failures++;
            result = fallback.giveUp();
        }
    }

    /**
     * Applies controls on junction pressures. Only if no link has switched does it open the PSVs that undersupply a
     * zone, or let a device switch. Returns whether anything changed.
     */
    boolean anythingElseSwitches(boolean linkSwitched) {
        boolean controlActed = !defersPressureControls && controls.applyPressures();
        return linkSwitched || controlActed || floatingZones.releaseStarvingFeeds() || outflows.outlets.switchOne();
    }

    private boolean hasConverged() {
        if (change > limits.accuracy()) {
            leastChange = Double.POSITIVE_INFINITY;
            return false;
        }
        if (change > limits.aim() && isStillImproving()) {
            return false;
        }
        FlowChanges changes = newton.changes;
        if (limits.headError() > 0 || observer.followsTrials()) {
            double headError = newton.largestHeadError();
            observer.converged(changes.largest, changes.largestLink, changes.largestNode, headError, newton.worstLink);
            if (limits.headError() > 0 && headError > limits.headError()) {
                return false;
            }
        }
        return (limits.flowChange() == 0 || changes.largest <= limits.flowChange()) && outflows.haveSettled();
    }

    /** Rounding keeps some networks from a fine aim, such as those with high heads and many pipes that hardly flow. */
    private boolean isStillImproving() {
        if (change < leastChange / 2) {
            leastChange = change;
            lastImprovement = trial;
        }
        return trial - lastImprovement < PATIENCE && trial < limits.trials();
    }

    private Balance describe(Verdict verdict) {
        return outflows.consumers == null
                ? new Balance(verdict, trial, change, 0, 0, List.of())
                : outflows.consumers.describe(verdict, trial, change);
    }
}

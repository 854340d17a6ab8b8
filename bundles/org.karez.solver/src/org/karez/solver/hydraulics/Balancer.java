package org.karez.solver.hydraulics;

import org.karez.solver.hydraulics.Balance.Verdict;
import org.karez.solver.network.Convergence;
import org.karez.solver.sparse.SparseSystem;

/** Repeats Newton steps and status checks until neither changes anything. */
final class Balancer {
    private static final double DAMPING = 0.6;

    final NewtonStep newton;

    private final State state;
    private final Convergence limits;
    private final Outflows outflows;
    private final Controls controls;
    private final HydraulicObserver observer;
    private final PressureValves pressureValves;
    private final Switches switches;
    private final FloatingZones floatingZones;

    Balancer(HydraulicSolver solver, State state, Outflows outflows, Controls controls, HydraulicObserver observer) {
        this.state = state;
        this.outflows = outflows;
        this.controls = controls;
        this.observer = observer;
        limits = state.network.convergence();
        pressureValves = new PressureValves(state, observer);
        switches = new Switches(state, observer);
        floatingZones = new FloatingZones(state, pressureValves, observer);
        newton = new NewtonStep(solver, state, outflows, pressureValves);
    }

    Balance balance() {
        observer.balancing(state.time);
        outflows.begin();
        floatingZones.retryFeeds();
        boolean damps = limits.dampLimit() > 0;
        long lastTrial = (long) limits.trials() + limits.extraTrials();
        long nextCheck = limits.checkFrequency();
        double change = Double.POSITIVE_INFINITY;
        int trial = 1;
        for (; trial <= lastTrial; trial++) {
            change = step(damps && change <= limits.dampLimit() ? DAMPING : 1);
            if (!Double.isFinite(change)) {
                return result(Verdict.DIVERGED, trial, change);
            }
            observer.tried(trial, change);
            boolean valveSwitched = (!damps || change <= limits.dampLimit()) && pressureValves.updateStatuses();
            if (hasConverged(change)) {
                if (trial > limits.trials() || !anyLinkSwitches(valveSwitched)) {
                    break;
                }
                nextCheck = (long) trial + limits.checkFrequency();
            } else if (trial == nextCheck && trial <= limits.maximumCheck()) {
                switches.updateStatuses();
                nextCheck += limits.checkFrequency();
            }
        }
        if (trial <= limits.trials()) {
            return result(Verdict.BALANCED, trial, change);
        }
        return result(change <= limits.accuracy() ? Verdict.UNSTABLE : Verdict.UNBALANCED, trial, change);
    }

    /** Returns the relative change of flow. */
    private double step(double relaxation) {
        int floating = newton.solveHeads();
        while (floating != SparseSystem.REGULAR && floatingZones.releaseAround(floating)) {
            floating = newton.solveHeads();
        }
        newton.updateFlows(relaxation);
        return newton.changes.relative(limits.accuracy());
    }

    private boolean anyLinkSwitches(boolean valveSwitched) {
        boolean linkSwitched = switches.updateStatuses();
        boolean controlActed = controls.applyPressures();
        return valveSwitched
                || linkSwitched
                || controlActed
                || floatingZones.releaseStarvingFeeds()
                || outflows.outlets.switchOne();
    }

    private boolean hasConverged(double change) {
        if (change > limits.accuracy()) {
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

    private Balance result(Verdict verdict, int trials, double change) {
        return outflows.consumers == null
                ? new Balance(verdict, trials, change, 0, 0)
                : outflows.consumers.describe(verdict, trials, change);
    }
}

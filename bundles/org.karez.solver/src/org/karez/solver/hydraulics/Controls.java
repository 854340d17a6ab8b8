package org.karez.solver.hydraulics;

import java.util.stream.IntStream;
import org.karez.solver.network.Control;
import org.karez.solver.network.RunTimes;
import org.karez.solver.network.Status;
import org.karez.solver.network.Storage;

/** Simple controls. Timers and tank levels act before balancing, junction pressures each time it converges. */
final class Controls {
    private final State state;
    private final HydraulicObserver observer;
    private final RunTimes schedule;
    private final Control[] controls;
    private final int[] onPressure;

    Controls(State state, HydraulicObserver observer) {
        this.state = state;
        this.observer = observer;
        schedule = state.network.schedule();
        controls = state.network.controls().toArray(Control[]::new);
        onPressure = IntStream.range(0, controls.length)
                .filter(i ->
                        controls[i].trigger() instanceof Control.Level level && state.topology.isJunction(level.node()))
                .toArray();
    }

    void applyTimersAndTankLevels() {
        for (int i = 0; i < controls.length; i++) {
            Control control = controls[i];
            if (!isDue(control.trigger()) || state.ignoresSpeed(control.link(), control.setting())) {
                continue;
            }
            int link = control.link();
            Status openOrClosed = state.isClosed(link) ? Status.CLOSED : Status.OPEN;
            if (state.topology.isPump(link) && state.isClosed(link) && control.status() == Status.OPEN) {
                state.restart(link);
            }
            if (openOrClosed != control.status() || changesSetting(control)) {
                impose(control);
                observer.controlActed(state.time, i);
            }
        }
    }

    /** Returns whether any link changed. */
    boolean applyPressures() {
        double tolerance = state.network.convergence().headTolerance();
        boolean changed = false;
        for (int i : onPressure) {
            Control control = controls[i];
            Control.Level level = (Control.Level) control.trigger();
            double head = state.headAt(level.node());
            if (level.above() ? head < level.head() - tolerance : head > level.head() + tolerance) {
                continue;
            }
            int link = control.link();
            if (state.ignoresSpeed(link, control.setting())) {
                continue;
            }
            Status before = state.status(link);
            // A pump or a regulating valve that has the right setting keeps the status that balancing gave it.
            boolean statusCounts = state.topology.isPipe(link) || !state.hasSetting(link);
            if (changesSetting(control) || (statusCounts && before != control.status())) {
                impose(control);
                observer.pressureControlActed(state.time, i, head);
                observer.switched(link, before, control.status(), state.setting[link]);
                changed = true;
            }
        }
        return changed;
    }

    /** Cuts a time step where a control will change its link. */
    UpcomingEvent next(long step) {
        long shortest = step;
        int first = -1;
        for (int i = 0; i < controls.length; i++) {
            Control control = controls[i];
            long seconds = secondsUntil(control.trigger());
            if (seconds > 0
                    && seconds < shortest
                    && !state.ignoresSpeed(control.link(), control.setting())
                    && (changesSetting(control) || state.status(control.link()) != control.status())) {
                shortest = seconds;
                first = i;
            }
        }
        return new UpcomingEvent(shortest, first);
    }

    private boolean isDue(Control.Trigger trigger) {
        if (trigger instanceof Control.Timer timer) {
            return secondsUntil(timer) == 0;
        }
        Control.Level level = (Control.Level) trigger;
        int node = level.node();
        if (state.topology.isJunction(node)) {
            return false;
        }
        // A reservoir has no volume to compare, and EPANET takes every control on one as due.
        if (!(state.network.storage(node) instanceof Storage.Tank tank)) {
            return true;
        }
        double volume = tank.volumeAt(state.headAt(node));
        double threshold = tank.volumeAt(level.head());
        double oneSecond = Math.abs(state.outflowAt(node));
        return level.above() ? volume >= threshold - oneSecond : volume <= threshold + oneSecond;
    }

    /** The time until a trigger fires; negative if it never does. */
    private long secondsUntil(Control.Trigger trigger) {
        if (trigger instanceof Control.Timer timer) {
            return timer.daily()
                    ? Math.floorMod(timer.time() - schedule.clockTime(state.time), RunTimes.DAY)
                    : timer.time() - state.time;
        }
        Control.Level level = (Control.Level) trigger;
        int node = level.node();
        if (state.topology.isJunction(node) || !(state.network.storage(node) instanceof Storage.Tank tank)) {
            return -1;
        }
        double inflow = state.outflowAt(node);
        boolean approaching = level.above()
                ? inflow > NumericLimits.TRICKLE && state.headAt(node) < level.head()
                : inflow < -NumericLimits.TRICKLE && state.headAt(node) > level.head();
        return approaching ? Math.round((tank.volumeAt(level.head()) - state.volume(node)) / inflow) : -1;
    }

    private boolean changesSetting(Control control) {
        int link = control.link();
        boolean neitherHasOne = !state.hasSetting(link) && Double.isNaN(control.setting());
        return !state.topology.isPipe(link) && !neitherHasOne && state.setting[link] != control.setting();
    }

    private void impose(Control control) {
        state.setStatus(control.link(), control.status());
        if (!state.topology.isPipe(control.link())) {
            state.setting[control.link()] = control.setting();
        }
    }
}

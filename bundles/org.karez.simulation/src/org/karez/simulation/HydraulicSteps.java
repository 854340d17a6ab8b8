package org.karez.simulation;

import java.util.function.Supplier;
import org.karez.simulation.results.Period;
import org.karez.solver.network.RunTimes;

/** Gives a listener each {@link HydraulicStep}, as soon as the next shows how long it has held. */
final class HydraulicSteps {
    private final RunListener listener;
    private final Period held;
    private Outcome.FlowBalance flows;
    private boolean holding;

    HydraulicSteps(Simulation simulation, RunListener listener) {
        this.listener = listener;
        held = new Period(simulation.nodes().size(), simulation.links().size());
    }

    void offer(NetworkState state, RunTimes schedule, Supplier<Period> values) {
        long time = state.time();
        if (holding && time > held.time()) {
            pass(Math.min(time, schedule.duration()) - held.time());
        }
        holding = time <= schedule.duration() && time + schedule.hydraulicStep() > schedule.reportStart();
        if (!holding) {
            return;
        }
        held.copyFrom(values.get());
        for (int node = 0; node < state.snapshot.head.length; node++) {
            if (state.isCutOff(node)) {
                held.cutOff(node);
            }
        }
        held.setTime(Math.max(time, schedule.reportStart()));
        flows = state.flows;
    }

    /** Passes on the last step. A run that ended before the start of reporting has none. */
    void finish(long lastTime) {
        if (holding && lastTime >= held.time()) {
            pass(0);
        }
    }

    private void pass(long seconds) {
        holding = false;
        listener.step(new HydraulicStep(held, seconds, flows));
    }
}

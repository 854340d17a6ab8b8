package org.karez.builder.skeleton;

import org.karez.model.Network;
import org.karez.model.units.Quantity;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.Stepper;

/** A hydraulic run that is taken one solution at a time, and knows how long each holds. */
final class SteppedRun {
    static final long ENDED = Long.MAX_VALUE;

    final Simulation simulation;
    private final Stepper stepper;

    /** The height of the water above each node, in feet; NaN for a junction that is cut off. */
    private final double[] heights;

    private final boolean[] closed;

    private long time;
    private long nextTime;
    private boolean failed;

    SteppedRun(Network network) {
        simulation = new Simulation(network);
        stepper = simulation.start(new RunListener() {}, false);
        heights = new double[simulation.nodes().size()];
        closed = new boolean[simulation.links().size()];
    }

    /** Solves the network at {@link #nextTime}. */
    void step() {
        time = nextTime;
        failed = !stepper.balance() || !stepper.failures().isEmpty();
        if (!failed) {
            NetworkState state = stepper.state();
            for (int node = 0; node < heights.length; node++) {
                heights[node] = node < simulation.junctionCount() && state.isCutOff(node)
                        ? Double.NaN
                        : state.head(node) - simulation.elevation(node);
            }
            for (int link = 0; link < closed.length; link++) {
                closed[link] = state.status(link).isClosed();
            }
            nextTime = stepper.advance() ? stepper.time() : ENDED;
            failed = !stepper.failures().isEmpty();
        }
    }

    long time() {
        return time;
    }

    long nextTime() {
        return nextTime;
    }

    boolean hasFailed() {
        return failed;
    }

    double pressure(int node) {
        return heights[node] * simulation.units().scale(Quantity.PRESSURE);
    }

    double level(int node) {
        return heights[node] * simulation.units().scale(Quantity.LENGTH);
    }

    boolean isClosed(int link) {
        return closed[link];
    }

    Outcome finish() {
        return stepper.finish();
    }
}

package org.karez.solver.hydraulics;

import java.util.stream.IntStream;
import org.karez.solver.network.Convergence;
import org.karez.solver.network.Storage.Tank;

/** Fills and drains the tanks at the flows of the last balance. */
final class TankLevelUpdater {
    private static final double HOUR = 3600;

    private final State state;
    private final int[] nodes;
    private final Tank[] tanks;

    TankLevelUpdater(State state) {
        this.state = state;
        nodes = IntStream.range(state.topology.junctionCount, state.topology.nodeCount)
                .filter(node -> state.network.storage(node) instanceof Tank)
                .toArray();
        tanks = IntStream.of(nodes)
                .mapToObj(node -> (Tank) state.network.storage(node))
                .toArray(Tank[]::new);
    }

    /** Cuts a time step at the whole second nearest to when a tank becomes full or empty. */
    UpcomingEvent next(long step) {
        long shortest = step;
        int first = -1;
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            double inflow = state.outflowAt(node);
            double room = 0;
            if (inflow > NumericLimits.TRICKLE && state.headAt(node) < tanks[i].maximumHead()) {
                room = tanks[i].maximumVolume() - state.volume(node);
            } else if (inflow < -NumericLimits.TRICKLE && state.headAt(node) > tanks[i].minimumHead()) {
                room = tanks[i].minimumVolume() - state.volume(node);
            }
            long seconds = room == 0 ? 0 : Math.round(room / inflow);
            if (seconds > 0 && seconds < shortest) {
                shortest = seconds;
                first = node;
            }
        }
        return new UpcomingEvent(shortest, first);
    }

    void fill(long seconds) {
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            double inflow = state.outflowAt(node);
            Tank tank = tanks[i];
            if (Math.abs(inflow) <= NumericLimits.TRICKLE || restsAtLimit(node, tank, inflow)) {
                continue;
            }
            double volume = state.volume(node) + inflow * seconds;
            // Steps are whole seconds, so the limits are taken with one second's flow to spare.
            if (volume + inflow >= tank.maximumVolume()) {
                volume = tank.maximumVolume();
            } else if (volume - inflow <= tank.minimumVolume()) {
                volume = tank.minimumVolume();
            }
            state.setVolume(node, volume);
            state.setHead(node, tank.headAt(volume));
        }
    }

    /**
     * Whether a tank is full or empty, and its flow is only the rounding error of idle links. That flow would take it
     * slightly off its limit, and it would then fill or drain freely for a whole step, as no step is shorter than a
     * second.
     */
    private boolean restsAtLimit(int node, Tank tank, double inflow) {
        Convergence tolerances = state.network.convergence();
        return Math.abs(inflow) <= tolerances.flowTolerance()
                && Math.abs(inflow) * HOUR <= tolerances.headTolerance() * tank.area()
                && (state.headAt(node) >= tank.maximumHead() || state.headAt(node) <= tank.minimumHead());
    }
}

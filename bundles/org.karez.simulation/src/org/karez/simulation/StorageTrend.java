package org.karez.simulation;

import org.karez.model.Tank;
import org.karez.model.extension.Internal;
import org.karez.model.units.Quantity;

/** Whether a tank or a reservoir is filling, emptying, closed or overflowing. */
@Internal
public enum StorageTrend {
    CLOSED,
    FILLING,
    EMPTYING,
    OVERFLOWING;

    /** The tolerance for zero flow, in cubic feet per second, and for a full tank, in feet. */
    private static final double LEAST = 0.001;

    public static StorageTrend of(Simulation simulation, NetworkState state, int node) {
        if (state.demand(node) < LEAST) {
            return state.demand(node) <= -LEAST ? EMPTYING : CLOSED;
        }
        boolean full = simulation.surface(node) > 0
                && Math.abs(((Tank) simulation.nodes().get(node)).getMaximumLevel() - simulation.level(state, node))
                        < LEAST * simulation.units().scale(Quantity.LENGTH);
        return full ? OVERFLOWING : FILLING;
    }
}

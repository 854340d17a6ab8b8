package org.karez.io.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.simulation.Simulation;

/**
 * A hydraulics file is a header and then, for each hydraulic time: that time; demands and heads of the nodes; flows,
 * statuses and settings of the links; and the seconds until the next, which are zero for the last. Its units are feet
 * and cubic feet per second.
 */
final class HydraulicsLayout {
    /** The setting of a valve that has none. */
    static final float NO_SETTING = -1e10f;

    private static final int VERSION = 201;

    private HydraulicsLayout() {}

    static ByteBuffer header(Simulation simulation) {
        return Codes.buffer(8 * Integer.BYTES)
                .putInt(Codes.MAGIC)
                .putInt(VERSION)
                .putInt(simulation.nodes().size())
                .putInt(simulation.links().size())
                .putInt(simulation.nodes().size() - simulation.junctionCount())
                .putInt(Codes.count(simulation.links(), Pump.class))
                .putInt(Codes.count(simulation.links(), Valve.class))
                .putInt((int) simulation.times().duration())
                .flip();
    }

    /** A buffer for the values of one hydraulic time. */
    static ByteBuffer step(Simulation simulation) {
        return Codes.buffer(Float.BYTES
                * (2 + 2 * simulation.nodes().size() + 3 * simulation.links().size()));
    }

    static boolean begins(byte[] start) {
        ByteBuffer mark = Codes.buffer(2 * Integer.BYTES).putInt(Codes.MAGIC).putInt(VERSION);
        return mark.flip().equals(ByteBuffer.wrap(Arrays.copyOf(start, mark.capacity())));
    }
}

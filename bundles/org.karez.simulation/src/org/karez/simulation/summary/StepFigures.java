package org.karez.simulation.summary;

import java.nio.ByteBuffer;

/**
 * What summaries need of one {@link org.karez.simulation.HydraulicStep}: each node's pressure, and a few figures of the
 * whole system. It is small enough to be kept for every step of a run. Values are in the model's units.
 */
public final class StepFigures {
    /** A figure of the whole system. */
    public enum Figure {
        /** The inflow from reservoirs and negative demands. */
        SUPPLY,
        /** The flow into reservoirs. */
        RETURNED,
        /** The demand that is delivered. */
        CONSUMPTION,
        /** The demand that is not delivered, because pressure is too low or junctions are cut off. */
        DEFICIT,
        EMITTERS,
        LEAKAGE,
        /** The net flow into tanks. */
        STORAGE,
        /** All that leaves the network at junctions. */
        OUTFLOW,
        /** The sum over junctions of outflow times pressure head. NaN while a consumer is cut off. */
        DELIVERED_POWER,
        /**
         * The sum of flow times head over sources and pumps, minus the power that lifts the outflows to ground level.
         */
        AVAILABLE_POWER,
        /** The minimum, mean and maximum quality are taken over the consumers that are not cut off. */
        MINIMUM_QUALITY,
        MEAN_QUALITY,
        MAXIMUM_QUALITY,
        /** The index of the node that has the minimum quality. */
        MINIMUM_QUALITY_NODE,
        MAXIMUM_QUALITY_NODE
    }

    private static final int FIGURES = Figure.values().length;

    private final float[] values;
    private long time;
    private long seconds;

    public StepFigures(int nodes) {
        values = new float[FIGURES + nodes];
    }

    /** Seconds into the run. */
    public long time() {
        return time;
    }

    /** The duration of the step. */
    public long seconds() {
        return seconds;
    }

    /** NaN for a node that is cut off. */
    public float pressure(int node) {
        return values[FIGURES + node];
    }

    public float get(Figure figure) {
        return values[figure.ordinal()];
    }

    void set(Figure figure, double value) {
        values[figure.ordinal()] = (float) value;
    }

    void begin(long itsTime, long itsSeconds, float[] pressures) {
        time = itsTime;
        seconds = itsSeconds;
        System.arraycopy(pressures, 0, values, FIGURES, pressures.length);
    }

    public int bytes() {
        return 2 * Long.BYTES + Float.BYTES * values.length;
    }

    public void writeTo(ByteBuffer buffer) {
        buffer.putLong(time).putLong(seconds).asFloatBuffer().put(values);
    }

    public void readFrom(ByteBuffer buffer) {
        time = buffer.getLong();
        seconds = buffer.getLong();
        buffer.asFloatBuffer().get(values);
    }
}

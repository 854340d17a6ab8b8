package org.karez.simulation.results;

import java.nio.FloatBuffer;
import org.karez.model.extension.Internal;

/** Every variable of every node and link at one reporting time. */
public final class Period {
    private final float[][] columns;
    private long time;

    @Internal
    public Period(int nodes, int links) {
        Variable[] variables = Variable.values();
        columns = new float[variables.length][];
        for (Variable variable : variables) {
            columns[variable.ordinal()] = new float[variable.isOfNodes() ? nodes : links];
        }
    }

    /** Seconds into the run. */
    public long time() {
        return time;
    }

    @Internal
    public void setTime(long time) {
        this.time = time;
    }

    /** The values themselves, not a copy. */
    public float[] column(Variable variable) {
        return columns[variable.ordinal()];
    }

    /** How many values there are in all columns. */
    @Internal
    public int size() {
        int size = 0;
        for (float[] column : columns) {
            size += column.length;
        }
        return size;
    }

    /** Puts the columns one after another, in the order of {@link Variable}. */
    @Internal
    public void writeTo(FloatBuffer buffer) {
        for (float[] column : columns) {
            buffer.put(column);
        }
    }

    @Internal
    public void readFrom(FloatBuffer buffer) {
        for (float[] column : columns) {
            buffer.get(column);
        }
    }

    /** Takes the time and the values of a period of the same nodes and links. */
    @Internal
    public void copyFrom(Period other) {
        time = other.time;
        for (int i = 0; i < columns.length; i++) {
            System.arraycopy(other.columns[i], 0, columns[i], 0, columns[i].length);
        }
    }
}

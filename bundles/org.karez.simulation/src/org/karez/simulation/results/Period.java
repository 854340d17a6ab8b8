package org.karez.simulation.results;

import java.nio.FloatBuffer;
import org.karez.model.extension.Internal;
import org.karez.simulation.variables.Recording;

/** The results of every node and link at one time: EPANET's columns, and any others that were recorded. */
public final class Period {
    private final float[][] columns;
    private long time;
    private Recording recording;
    private float[] recorded = {};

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

    /** The array of one variable's values, not a copy. */
    public float[] column(Variable variable) {
        return columns[variable.ordinal()];
    }

    /** Sets the head and the pressure of a cut-off node to NaN. */
    @Internal
    public void cutOff(int node) {
        column(Variable.HEAD)[node] = Float.NaN;
        column(Variable.PRESSURE)[node] = Float.NaN;
    }

    /** Which extra variables are recorded; null if there are only EPANET's columns. */
    @Internal
    public Recording recording() {
        return recording;
    }

    /** The array of extra values, not a copy. The {@link #recording} gives their positions. */
    @Internal
    public float[] recorded() {
        return recorded;
    }

    /** Sets the recording, which may be null, and returns the array for its values. */
    @Internal
    public float[] attach(Recording layout) {
        int size = layout == null ? 0 : layout.size();
        recording = layout;
        recorded = recorded.length == size ? recorded : new float[size];
        return recorded;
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

    /** Puts the columns one after another, in the order of {@link EpanetColumns}. */
    @Internal
    public void writeTo(FloatBuffer buffer) {
        EpanetColumns.IN_ORDER.forEach(variable -> buffer.put(column(variable)));
    }

    @Internal
    public void readFrom(FloatBuffer buffer) {
        EpanetColumns.IN_ORDER.forEach(variable -> buffer.get(column(variable)));
    }

    /** Takes the time and the values of a period of the same nodes and links. */
    @Internal
    public void copyFrom(Period other) {
        time = other.time;
        System.arraycopy(other.recorded, 0, attach(other.recording), 0, other.recorded.length);
        for (int i = 0; i < columns.length; i++) {
            System.arraycopy(other.columns[i], 0, columns[i], 0, columns[i].length);
        }
    }
}

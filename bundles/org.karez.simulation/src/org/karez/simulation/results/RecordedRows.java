package org.karez.simulation.results;

import org.karez.simulation.variables.Recording;

/** For each period of a run, the results that are not among EPANET's columns. */
final class RecordedRows {
    final RowStore rows;

    /** Null until there is a row. */
    private Recording recording;

    RecordedRows(RowStore rows) {
        this.rows = rows;
    }

    Recording recording() {
        return recording;
    }

    void add(Period period) {
        recording = period.recording();
        if (recording != null) {
            rows.add(Float.BYTES * recording.size(), row -> row.asFloatBuffer().put(period.recorded()));
        }
    }

    void read(int period, Period into) {
        float[] values = into.attach(recording);
        if (recording != null) {
            rows.read(period, row -> row.asFloatBuffer().get(values));
        }
    }
}

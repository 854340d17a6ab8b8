package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.karez.reports.content.Series;
import org.karez.simulation.summary.StepFigures;

/** Values of each hydraulic step in turn, for a chart. */
final class StepSeries implements Consumer<StepFigures> {
    private final List<ToDoubleFunction<StepFigures>> readers;
    private final List<double[]> rows = new ArrayList<>();

    StepSeries(List<ToDoubleFunction<StepFigures>> readers) {
        this.readers = readers;
    }

    @Override
    public void accept(StepFigures step) {
        double[] row = new double[readers.size() + 1];
        row[0] = (double) step.time() / 3600;
        for (int i = 1; i < row.length; i++) {
            row[i] = readers.get(i - 1).applyAsDouble(step);
        }
        rows.add(row);
    }

    /** The values of one of the readers. */
    double[] values(int reader) {
        return rows.stream().mapToDouble(row -> row[reader + 1]).toArray();
    }

    double[] hours() {
        return rows.stream().mapToDouble(row -> row[0]).toArray();
    }

    Series line(String name, int reader) {
        return Series.line(name, hours(), values(reader));
    }
}

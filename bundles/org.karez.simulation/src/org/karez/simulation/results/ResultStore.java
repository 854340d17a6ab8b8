package org.karez.simulation.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.karez.model.extension.Internal;
import org.karez.simulation.RunListener;

/** Keeps the periods of a run, and its hydraulic steps: in memory up to a budget, and the rest in temporary files. */
@Internal
public final class ResultStore implements PeriodResults, RunListener, AutoCloseable {
    /** The steps and the recorded results each get extra memory: the budget for the periods divided by this. */
    private static final int SHARE_FOR_STEPS = 4;

    final RowStore steps;
    final RecordedRows recorded;
    private final RowStore periods;
    private final List<Long> times = new ArrayList<>();
    private int users = 1;

    /** The periods take at most {@code budget} bytes of memory. */
    public ResultStore(long budget) {
        this(budget, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** A store that keeps its temporary files in the given folder. */
    public ResultStore(long budget, Path folder) {
        periods = new RowStore(budget, folder);
        recorded = new RecordedRows(new RowStore(budget / SHARE_FOR_STEPS, folder));
        steps = new RowStore(budget / SHARE_FOR_STEPS, folder);
    }

    @Override
    public boolean wantsPeriods() {
        return true;
    }

    @Override
    public void period(Period period) {
        periods.add(Float.BYTES * period.size(), row -> period.writeTo(row.asFloatBuffer()));
        recorded.add(period);
        times.add(period.time());
    }

    @Override
    public int periodCount() {
        return times.size();
    }

    @Override
    public long time(int index) {
        return times.get(index);
    }

    @Override
    public void read(int index, Period into) {
        into.setTime(times.get(index));
        periods.read(index, row -> into.readFrom(row.asFloatBuffer()));
    }

    @Override
    public float value(int index, int place) {
        return periods.floatAt(index, Float.BYTES * place);
    }

    /** Adds a user of the store. It stays open until every user has closed it. */
    public synchronized void hold() {
        users++;
    }

    @Override
    public synchronized void close() {
        if (--users == 0) {
            try (steps;
                    recorded.rows) {
                periods.close();
            }
        }
    }
}

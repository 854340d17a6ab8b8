package org.karez.cli;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.karez.model.text.Numbers;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunListener;
import org.karez.simulation.RunWarning;

/** One line on the terminal that follows a run, once that has taken long enough to need it. */
final class Progress implements RunListener, AutoCloseable {
    private static final long PATIENCE = 1_000_000_000;
    private static final long INTERVAL = 200_000_000;

    private final Console console;
    private final long duration;
    private final LongSupplier nanoseconds;
    private long due;
    private int width;

    Progress(Console console, long duration, LongSupplier nanoseconds) {
        this.console = console;
        this.duration = duration;
        this.nanoseconds = nanoseconds;
        due = nanoseconds.getAsLong() + PATIENCE;
    }

    @Override
    public void state(NetworkState state) {
        if (!console.showsProgress() || duration == 0) {
            return;
        }
        long time = Math.min(state.time(), duration);
        show(() -> Console.TEXTS.get("progress", Numbers.clock(time), Numbers.clock(duration), 100 * time / duration));
    }

    /** Shows a study's progress, from any thread. NaN is ignored. */
    void share(double share) {
        if (console.showsProgress() && !Double.isNaN(share)) {
            show(() -> Console.TEXTS.get("study.progress", (int) (100 * share)));
        }
    }

    private synchronized void show(Supplier<String> text) {
        long now = nanoseconds.getAsLong();
        if (now - due >= 0) {
            due = now + INTERVAL;
            String line = text.get();
            width = Math.max(width, line.length());
            console.err().append('\r').append(line).flush();
        }
    }

    /** Shows the warning about tiny time steps at once, so that the user need not wait for the end of a slow run. */
    @Override
    public void warnings(List<RunWarning> warnings) {
        for (RunWarning warning : warnings) {
            if (console.showsProgress() && warning instanceof RunWarning.Crawling crawling) {
                close();
                console.report(crawling.problem());
            }
        }
    }

    /** Wipes the line. */
    @Override
    public void close() {
        if (width > 0) {
            console.err().append('\r').append(" ".repeat(width)).append('\r').flush();
        }
    }
}

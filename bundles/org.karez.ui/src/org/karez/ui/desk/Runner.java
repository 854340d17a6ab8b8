package org.karez.ui.desk;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.RunResults;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.history.History;
import org.karez.editing.history.Snapshot;
import org.karez.model.Statistic;
import org.karez.model.problem.ProblemException;
import org.karez.ui.widget.Alerts;

/** Simulates a document in the background, while editing goes on. */
public final class Runner {
    private static final long NANOSECONDS_BETWEEN_NOTICES = 100_000_000;

    private final Document document;
    private final Display display = Display.getCurrent();
    private Run running;
    private History.State refused;

    Runner(Document document) {
        this.document = document;
    }

    public boolean isRunning() {
        return running != null;
    }

    /** The share of the run that is done. */
    public double progress() {
        return running == null ? 0 : running.progress;
    }

    /** Whether the model, as it still is, was not run because of its errors. */
    public boolean wasRefused() {
        return refused != null
                && refused.numbers() == document.draft().history().state().numbers();
    }

    /** In place of any run that is going on. */
    public void start() {
        cancel();
        running = new Run(document.name(), Preference.scratchFolder());
        running.schedule();
        document.tell(Notice.Kind.RUN);
    }

    /** The results of the run before stay. */
    public void cancel() {
        if (running != null) {
            running.cancel();
            running = null;
            document.tell(Notice.Kind.RUN);
        }
    }

    private final class Run extends Job {
        private final Path scratch;
        private final Statistic wanted =
                document.draft().results().map(RunResults::statistic).orElse(Statistic.NONE);
        private volatile double progress;
        private long noticed;

        Run(String name, Path scratch) {
            super(name);
            this.scratch = scratch;
            setSystem(true);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                Snapshot snapshot = document.draft().history().snapshot();
                LiveChecks checks = LiveChecks.of(snapshot, getName());
                RunResults results = checks.firstError().isPresent()
                        ? null
                        : RunResults.run(snapshot, scratch, share -> report(share, monitor));
                if (results != null && wanted != Statistic.NONE) {
                    results.show(wanted);
                }
                Background.onUiThread(display, () -> finish(snapshot.state(), checks, results));
            } catch (OperationCanceledException e) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError e) {
                Background.onUiThread(display, () -> {
                    Runner.this.cancel();
                    Alerts.failure(
                            e instanceof UncheckedIOException
                                    ? new ProblemException(DeskFault.NO_SCRATCH.error(scratch))
                                    : e);
                });
            }
            return Status.OK_STATUS;
        }

        private void report(double share, IProgressMonitor monitor) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            progress = share;
            if (System.nanoTime() - noticed > NANOSECONDS_BETWEEN_NOTICES) {
                noticed = System.nanoTime();
                Background.onUiThread(display, () -> document.tell(Notice.Kind.RUN));
            }
        }

        private void finish(History.State state, LiveChecks checks, RunResults results) {
            if (!equals(running)) {
                Optional.ofNullable(results).ifPresent(RunResults::close);
                return;
            }
            running = null;
            refused = results == null ? state : null;
            document.setLiveChecks(checks);
            if (results != null) {
                document.draft().results().ifPresent(results::showAs);
                document.setResults(results);
            }
            document.tell(Notice.Kind.RUN);
            if ((results == null || !results.problems().isEmpty())
                    && (results == null || !Perspective.showsReport())
                    && Desk.current().active().equals(Optional.of(document))) {
                Perspective.showView(Perspective.PROBLEMS, false);
            }
        }
    }
}

package org.karez.ui.builder;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.ui.desk.Background;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The line of a dialog that shows a problem, or the progress of work in the background with a button to stop it. */
final class StatusStrip {
    private static final int TICKS = 1000;

    private final Composite row;
    private final Label message;
    private final ProgressBar bar;
    private final Button stop;
    private final Runnable onChange;

    /** Whether the present work has been cancelled; null while there is none. */
    private AtomicBoolean cancelled;

    StatusStrip(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        row = Widgets.row(parent, 3, 0);
        message = Widgets.paragraph(row, Theme.TEXT);
        bar = new ProgressBar(row, SWT.NONE);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(bar);
        stop = Widgets.button(row, BuildWizard.TEXTS.get("stop"), () -> {
            cancel();
            show(BuildWizard.TEXTS.get("stopped"), Theme.MUTED);
        });
        row.addListener(SWT.Dispose, event -> cancel());
        Stream.of(bar, stop).forEach(control -> Widgets.show(control, false));
    }

    boolean isBusy() {
        return cancelled != null;
    }

    private void cancel() {
        if (cancelled != null) {
            cancelled.set(true);
            cancelled = null;
        }
    }

    void clear() {
        show("", Theme.TEXT);
    }

    void show(Problem problem) {
        show(problem.location() == null ? problem.cause() + " " + problem.remedy() : problem.toString(), Theme.ERROR);
    }

    private void show(String text, Theme colour) {
        Widgets.setText(colour.writes(message), text);
        Stream.of(bar, stop).forEach(control -> Widgets.show(control, isBusy()));
        row.getParent().layout(true, true);
        onChange.run();
    }

    /** Does some work in place of any other, and passes on its result unless it fails or is stopped. */
    <T> void work(String task, Function<DoubleConsumer, T> work, Consumer<T> use) {
        cancel();
        AtomicBoolean own = new AtomicBoolean();
        AtomicInteger ticks = new AtomicInteger();
        Runnable showProgress = Background.fromAnyThread(bar, () -> bar.setSelection(ticks.get()));
        cancelled = own;
        bar.setSelection(0);
        show(task, Theme.MUTED);
        DoubleConsumer progress = share -> {
            if (own.get()) {
                throw new OperationCanceledException();
            }
            if (ticks.getAndSet((int) (share * TICKS)) != ticks.get()) {
                showProgress.run();
            }
        };
        Background.then(row, () -> outcomeOf(() -> work.apply(progress), use), outcome -> {
            if (!own.get()) {
                cancelled = null;
                clear();
                outcome.run();
                onChange.run();
            }
        });
    }

    private <T> Runnable outcomeOf(Supplier<T> work, Consumer<T> use) {
        try {
            T result = work.get();
            return () -> use.accept(result);
        } catch (ProblemException e) {
            return () -> show(e.problem());
        } catch (OperationCanceledException e) {
            return () -> {};
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return () -> Alerts.failure(e);
        }
    }
}

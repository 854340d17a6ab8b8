package org.karez.ui.desk;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.karez.editing.edit.ModelReplacement;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.ui.widget.Alerts;

/** Keeps slow work off the UI thread. */
public final class Background {
    private static final int TICKS = 1000;

    private Background() {}

    /**
     * Does some work while the window takes no input, so that the work may read a model. Progress shows if it is slow.
     * The work reports the share that is done, which ends it if the user has cancelled.
     *
     * @return empty if it was cancelled or failed; the user has been told of a failure
     */
    public static <T> Optional<T> modal(String task, Function<DoubleConsumer, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                SubMonitor ticks = SubMonitor.convert(monitor, task, TICKS);
                int[] done = {0};
                result.set(work.apply(share -> {
                    ticks.split(Math.max((int) (share * TICKS) - done[0], 0));
                    ticks.checkCanceled();
                    done[0] = (int) (share * TICKS);
                }));
            });
        } catch (InvocationTargetException e) {
            Alerts.failure(e.getCause());
        } catch (InterruptedException | OperationCanceledException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }

    /** Changes a copy of a document's model, then takes that over as one step. Returns what the work does. */
    public static <T> Optional<T> rework(Document document, String label, Function<Network, T> work) {
        record Reworked<R>(Runnable completion, R result) {}
        return modal(label, progress -> {
                    Network copy = Networks.copy(document.network());
                    T result = work.apply(copy);
                    Runnable completion = ModelReplacement.preparing(document.draft(), label, copy);
                    progress.accept(1);
                    return new Reworked<>(completion, result);
                })
                .map(done -> {
                    done.completion().run();
                    return done.result();
                });
    }

    /** Runs read-only work in the background, then passes on its result if the widget has not been disposed of. */
    public static <T> void then(Widget owner, Supplier<T> work, Consumer<T> use) {
        Display display = owner.getDisplay();
        Thread.ofPlatform().daemon().start(() -> {
            try {
                T result = work.get();
                onUiThread(display, () -> {
                    if (!owner.isDisposed()) {
                        use.accept(result);
                    }
                });
            } catch (RuntimeException | OutOfMemoryError e) {
                onUiThread(display, () -> Alerts.failure(e));
            }
        });
    }

    /** Gives what any thread may run to have some work done on the UI thread, while a widget is not disposed of. */
    public static Runnable fromAnyThread(Widget owner, Runnable work) {
        Display display = owner.getDisplay();
        return () -> onUiThread(display, () -> {
            if (!owner.isDisposed()) {
                work.run();
            }
        });
    }

    static void onUiThread(Display display, Runnable work) {
        try {
            display.asyncExec(work);
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}

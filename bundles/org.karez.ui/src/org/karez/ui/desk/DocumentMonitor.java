package org.karez.ui.desk;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.ScenarioDigests;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.history.ModelSnapshot;
import org.karez.editing.store.ModelFile;
import org.karez.editing.store.Recovery;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.ui.widget.Alerts;

/** Looks after one document on a thread of its own: checks it, keeps a recovery copy, and watches its file. */
final class DocumentMonitor {
    /** In milliseconds. */
    private static final int SHORTEST_PAUSE = 350;

    private static final int LONGEST_PAUSE = 2000;

    private final Document document;
    private final Display display = Display.getCurrent();
    private final Recovery recovery;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Karez checks").daemon().factory());
    private final Future<?> polling;
    private Future<?> pending = CompletableFuture.completedFuture(null);
    private volatile DocumentSource source;

    /** The longer the work takes, the longer a pause it waits for. */
    private volatile long quiet = SHORTEST_PAUSE;

    /** The file as the document knew it, and as it was found. */
    private List<ModelFile> seen = List.of();

    private boolean warned;

    DocumentMonitor(Document document, Recovery recovery) {
        this.recovery = recovery;
        this.document = document;
        polling = thread.scheduleWithFixedDelay(this::poll, 1, 1, TimeUnit.SECONDS);
    }

    /** Has the work done once editing pauses. */
    void soon() {
        source = document.source();
        boolean dirty = document.isDirty();
        pending.cancel(false);
        if (!thread.isShutdown()) {
            pending = thread.schedule(() -> work(dirty), quiet, TimeUnit.MILLISECONDS);
        }
    }

    private void work(boolean dirty) {
        try {
            long began = System.nanoTime();
            ModelSnapshot snapshot = document.draft().history().snapshot();
            Network network = snapshot.network();
            // A project that has just been begun is not at fault for being empty.
            boolean blank = network.getNodes().isEmpty() && network.getOrigin() == null;
            LiveChecks checks = blank ? LiveChecks.NONE : LiveChecks.of(snapshot, source.name());
            onUiThread(() -> document.setLiveChecks(checks));
            Map<EObject, String> digests = ScenarioDigests.neededFor(snapshot);
            onUiThread(() -> {
                if (document.draft().learnDigests(snapshot.state(), digests)) {
                    document.tell(DocumentEvent.Kind.RESULTS);
                }
            });
            keep(dirty ? network : null);
            quiet = Math.clamp((System.nanoTime() - began) / 1_000_000, SHORTEST_PAUSE, LONGEST_PAUSE);
        } catch (RuntimeException | OutOfMemoryError e) {
            onUiThread(() -> Alerts.failure(e));
        }
    }

    private void keep(Network unsaved) {
        try {
            if (unsaved == null) {
                recovery.discard();
            } else {
                recovery.keep(unsaved, source.name(), source.file());
            }
        } catch (IOException | ProblemException e) {
            onUiThread(() -> {
                if (!warned) {
                    warned = true;
                    Alerts.problem(DocumentFault.NO_RECOVERY.warning(e.getMessage()));
                }
            });
        }
    }

    private void poll() {
        ModelFile known = source == null ? null : source.file();
        if (known != null) {
            List<ModelFile> found = List.of(known, known.now());
            onUiThread(() -> {
                if (!found.equals(seen)) {
                    seen = found;
                    document.tell(DocumentEvent.Kind.FILE);
                }
            });
        }
    }

    ModelFile fileAsSeen() {
        ModelFile known = document.source().file();
        return !seen.isEmpty() && seen.getFirst().equals(known) ? seen.getLast() : known;
    }

    private void onUiThread(Runnable work) {
        Background.onUiThread(display, () -> {
            if (!thread.isShutdown()) {
                work.run();
            }
        });
    }

    void close() {
        polling.cancel(false);
        pending.cancel(false);
        thread.shutdown();
        try {
            recovery.end();
        } catch (IOException e) {
            ILog.get().warn(e.toString(), e);
        }
    }
}

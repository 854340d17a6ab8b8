package org.karez.ui.desk;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.karez.ui.widget.PluginFailures;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectListener;

/** Passes events on to the listeners of the public API, so that a fault in one of them affects no other. */
final class ProjectListeners {
    private final Set<ProjectListener> listeners = new CopyOnWriteArraySet<>();
    private final Set<ProjectListener> reported = new HashSet<>();
    private final Set<OpenProject> running = new HashSet<>();

    void add(ProjectListener listener) {
        listeners.add(Objects.requireNonNull(listener));
    }

    void remove(ProjectListener listener) {
        listeners.remove(listener);
        reported.remove(listener);
    }

    void relay(OpenProject project, DocumentEvent notice) {
        switch (notice.kind()) {
            case MODEL -> {
                if (!notice.changes().features().isEmpty()) {
                    fire(listener -> listener.modelChanged(project));
                }
            }
            case SELECTION -> fire(listener -> listener.selectionChanged(project));
            case RESULTS -> fire(listener -> listener.resultsChanged(project));
            case RUN -> {
                // Most events of a run only report its progress.
                if (project.isRunning() ? running.add(project) : running.remove(project)) {
                    fire(listener -> listener.runStateChanged(project));
                }
            }
            default -> {}
        }
    }

    /** Only the first failure of each listener is reported, since it would probably recur with every event. */
    void fire(Consumer<ProjectListener> event) {
        for (ProjectListener listener : listeners) {
            try {
                event.accept(listener);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                if (reported.add(listener)) {
                    PluginFailures.ofListener(listener, e);
                }
            }
        }
    }
}

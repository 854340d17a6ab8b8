package org.karez.ui.desk;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.RunResults;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.history.History;
import org.karez.editing.history.ModelSnapshot;
import org.karez.model.Statistic;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.ui.widget.Alerts;

/** Simulates a document in the background, while editing goes on. */
public final class SimulationRunner {
    private static final long NANOSECONDS_BETWEEN_NOTICES = 100_000_000;
    private static final int MILLISECONDS_AFTER_AN_EDIT = 150;

    private final Document document;
    private final Display display = Display.getCurrent();
    private final Runnable rerun = this::rerun;
    private Run running;
    private History.State refused;

    SimulationRunner(Document document) {
        this.document = document;
    }

    public boolean isRunning() {
        return running != null;
    }

    /** The fraction of the run that is done. */
    public double progress() {
        return running == null ? 0 : running.progress;
    }

    /** Whether the model, as it still is, was not run because of its errors. */
    public boolean wasRefused() {
        return refused != null
                && refused.numbers() == document.draft().history().state().numbers();
    }

    /** Runs the active scenario, in place of any run that is going on. */
    public void start() {
        start(List.of(document.draft().history().state().scenario()), false);
    }

    public void startAll() {
        start(document.draft().history().state().versions().keySet(), false);
    }

    /** Runs those of some scenarios that have no current results. They are keys of a {@link History.State}. */
    public void bringUpToDate(Collection<EObject> scenarios) {
        List<EObject> outdated = scenarios.stream()
                .filter(key -> document.draft()
                        .resultsOf(key)
                        .filter(document.draft()::isCurrent)
                        .isEmpty())
                .toList();
        if (!outdated.isEmpty()) {
            start(outdated, false);
        }
    }

    private void start(Collection<EObject> scenarios, boolean automatic) {
        cancel();
        running = new Run(Set.copyOf(scenarios), automatic);
        running.schedule();
        document.tell(DocumentEvent.Kind.RUN);
    }

    /** Runs the active scenario once editing pauses, if the user has asked for that. */
    public void followEdit() {
        if (Preference.AUTOMATIC_RUN.isOn()) {
            display.timerExec(MILLISECONDS_AFTER_AN_EDIT, rerun);
        }
    }

    /** A run that the user has started is left to finish. */
    private void rerun() {
        if (!document.draft().hasCurrentResults()
                && !wasRefused()
                && !document.network().getLinks().isEmpty()
                && (running == null || running.automatic)) {
            start(List.of(document.draft().history().state().scenario()), true);
        }
    }

    /** The results of the previous run stay. */
    public void cancel() {
        display.timerExec(-1, rerun);
        if (running != null) {
            running.cancel();
            running = null;
            document.tell(DocumentEvent.Kind.RUN);
        }
    }

    private final class Run extends Job {
        private final Set<EObject> scenarios;
        private final boolean automatic;
        private final Path scratch = Preference.scratchFolder();
        private final Statistic wanted =
                document.draft().results().map(RunResults::statistic).orElse(Statistic.NONE);

        /** Of the scenarios that are not active, whose problems the user would not otherwise see. */
        private final List<Problem> failures = new ArrayList<>();

        private volatile double progress;
        private long noticed;

        Run(Set<EObject> scenarios, boolean automatic) {
            super(document.name());
            this.scenarios = scenarios;
            this.automatic = automatic;
            setSystem(true);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                ModelSnapshot whole = document.draft().history().snapshot();
                String active = Scenarios.active(whole.network());
                List<String> names = Scenarios.names(whole.network()).stream()
                        .filter(name -> scenarios.contains(whole.keyOf(name)))
                        .sorted(Comparator.comparing(name -> !Objects.equals(name, active)))
                        .toList();
                for (String name : names) {
                    int place = names.indexOf(name);
                    simulate(
                            whole.ofScenario(name),
                            name,
                            share -> report((place + share) / names.size(), monitor),
                            place == names.size() - 1);
                }
                if (names.isEmpty()) {
                    Background.onUiThread(display, SimulationRunner.this::cancel);
                }
            } catch (OperationCanceledException e) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError e) {
                Background.onUiThread(display, () -> {
                    SimulationRunner.this.cancel();
                    Alerts.failure(
                            e instanceof UncheckedIOException
                                    ? new ProblemException(DocumentFault.NO_SCRATCH.error(scratch))
                                    : e);
                });
            }
            return Status.OK_STATUS;
        }

        private void simulate(ModelSnapshot snapshot, String name, DoubleConsumer share, boolean last) {
            LiveChecks checks = LiveChecks.of(snapshot, getName());
            RunResults results = checks.firstError().isPresent() ? null : RunResults.run(snapshot, scratch, share);
            if (results != null && wanted != Statistic.NONE) {
                results.show(wanted);
            }
            Background.onUiThread(display, () -> {
                if (equals(running)) {
                    running = last ? null : running;
                    take(snapshot.state(), name, checks, results);
                    if (last) {
                        finish();
                    }
                } else if (results != null) {
                    results.close();
                }
            });
        }

        private void report(double share, IProgressMonitor monitor) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            progress = share;
            if (System.nanoTime() - noticed > NANOSECONDS_BETWEEN_NOTICES) {
                noticed = System.nanoTime();
                Background.onUiThread(display, () -> document.tell(DocumentEvent.Kind.RUN));
            }
        }

        /** The results are null if the scenario has errors. */
        private void take(History.State state, String name, LiveChecks checks, RunResults results) {
            boolean active =
                    state.scenario().equals(document.draft().history().state().scenario());
            if (active) {
                refused = results == null ? state : null;
                document.setLiveChecks(checks);
            } else {
                (results == null ? checks.problems() : results.problems())
                        .stream()
                                .filter(Problem::isError)
                                .findFirst()
                                .ifPresent(error -> failures.add(
                                        DocumentFault.SCENARIO_FAILED.error(Scenarios.label(name), error.cause())));
            }
            if (results != null) {
                document.draft().results().ifPresent(results::showAs);
                document.setResults(results);
            }
            document.tell(DocumentEvent.Kind.RUN);
            if (active
                    && !automatic
                    && (results == null || (!results.problems().isEmpty() && !Perspective.showsReport()))
                    && DocumentManager.current().active().equals(Optional.of(document))) {
                Perspective.showView(Perspective.PROBLEMS, false);
            }
        }

        private void finish() {
            followEdit();
            if (!failures.isEmpty()) {
                Texts texts = new Texts(SimulationRunner.class);
                Alerts.problems(texts.get("scenarios"), texts.get("scenarios.failed"), failures);
            }
        }
    }
}

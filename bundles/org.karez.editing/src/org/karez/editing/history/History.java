package org.karez.editing.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.StampedLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Network;
import org.karez.model.scenario.Renames;

/** The edits of one model. Each is recorded as it happens, so no edit has to know how to undo itself. */
public final class History {
    private static final int MOST_STEPS = 1000;

    /**
     * Identifies one state of the model. Undo and redo return to equal states.
     *
     * @param edit changes with all that is saved, which the choice of the active scenario is not
     * @param scenario the active one, or the network for the base
     * @param versions a number for each scenario, which changes only with edits that can change its results
     */
    public record State(long edit, EObject scenario, Map<EObject, Long> versions) {
        /** The version of the active scenario. No other scenario ever has the same. */
        public long numbers() {
            return versions.get(scenario);
        }

        /** Whether the scenario that was active in an earlier state would still give the same results. */
        public boolean upholds(State earlier) {
            return versions.containsValue(earlier.numbers());
        }
    }

    /** One undoable step. Reverting its changes takes the model to its state. */
    private record Step(String label, List<Notification> changes, State state) {}

    private final Network network;
    private final ChangeRecorder recorder;
    private final List<Step> done = new ArrayList<>();
    private final List<Step> undone = new ArrayList<>();
    private final List<Consumer<Changes>> listeners = new ArrayList<>();
    private final StampedLock lock = new StampedLock();
    private final ScenarioVersions versions;
    private volatile State state;
    private List<Notification> recording;

    private int attempts;

    /** {@code follower} is notified of each single change at once. */
    public History(Network network, Consumer<Notification> follower) {
        this.network = network;
        versions = new ScenarioVersions(network);
        state = versions.initial();
        recorder = new ChangeRecorder(network, change -> {
            Objects.requireNonNull(recording, "A model may only change within an edit")
                    .add(change);
            follower.accept(change);
        });
    }

    /** Adds a listener, which is notified once after each edit, undo and redo. */
    public void listen(Consumer<Changes> listener) {
        listeners.add(listener);
    }

    public State state() {
        return state;
    }

    /**
     * Runs work as one step. A nested edit is part of it. One that throws is rolled back, and an empty one is no step.
     */
    public void edit(String label, Runnable work) {
        edit(label, work, made -> versions.edited(state, Changes.of(made)));
    }

    /** Makes another scenario the active one. That is a step, but it outdates no results and leaves nothing to save. */
    public void switchScenario(String label, Runnable entering) {
        edit(label, entering, made -> versions.switched(state));
    }

    private void edit(String label, Runnable work, Function<List<Notification>, State> next) {
        if (recording != null) {
            work.run();
            return;
        }
        State before = state;
        List<Notification> changes = record(work, next);
        if (!changes.isEmpty()) {
            done.add(new Step(label, changes, before));
            undone.clear();
            if (done.size() > MOST_STEPS && attempts == 0) {
                done.removeFirst();
            }
            announce(changes);
        }
    }

    public Optional<String> undoLabel() {
        return done.isEmpty() ? Optional.empty() : Optional.of(done.getLast().label());
    }

    public Optional<String> redoLabel() {
        return undone.isEmpty()
                ? Optional.empty()
                : Optional.of(undone.getLast().label());
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    private void step(List<Step> from, List<Step> to) {
        if (!from.isEmpty()) {
            Step step = from.removeLast();
            State before = state;
            List<Notification> changes = record(() -> revert(step.changes()), made -> step.state());
            to.add(new Step(step.label(), changes, before));
            announce(changes);
        }
    }

    private List<Notification> record(Runnable work, Function<List<Notification>, State> next) {
        List<Notification> changes = new ArrayList<>();
        long stamp = lock.writeLock();
        recording = changes;
        try {
            work.run();
            state = changes.isEmpty() ? state : next.apply(changes);
            return changes;
        } catch (RuntimeException e) {
            recording = new ArrayList<>();
            revert(changes);
            throw e;
        } finally {
            recording = null;
            lock.unlockWrite(stamp);
        }
    }

    private static void revert(List<Notification> changes) {
        Renames.withoutFollowing(() -> changes.reversed().forEach(ChangeRecorder::revert));
    }

    private void announce(List<Notification> notifications) {
        Changes changes = Changes.of(notifications);
        List.copyOf(listeners).forEach(listener -> listener.accept(changes));
    }

    /** Copies the model on any thread. Edits never wait for it: it starts again when one happens. */
    public ModelSnapshot snapshot() {
        while (true) {
            lock.unlockRead(lock.readLock());
            long stamp = lock.tryOptimisticRead();
            try {
                ModelSnapshot snapshot = ModelSnapshot.copy(network, state, () -> lock.validate(stamp));
                if (lock.validate(stamp)) {
                    return snapshot;
                }
            } catch (RuntimeException e) {
                if (lock.validate(stamp)) {
                    throw e;
                }
            }
        }
    }

    /** The model itself in place of a copy, for the thread that owns it. */
    public ModelSnapshot itself() {
        return new ModelSnapshot(network, state, Map.of());
    }

    /** Prepares for moving another model's content into this one. This is the slow part, and may run on any thread. */
    public void prepare(Network other) {
        recorder.attachToParts(other);
    }

    /**
     * Merges all edits of some work, such as a dialog, into one step if it returns true, and otherwise rolls them back.
     */
    public boolean attempt(String label, BooleanSupplier work) {
        int first = done.size();
        List<Step> undoneBefore = List.copyOf(undone);
        boolean kept = false;
        attempts++;
        try {
            kept = work.getAsBoolean();
            return kept;
        } finally {
            attempts--;
            if (kept) {
                join(label, done.subList(first, done.size()));
            } else {
                while (done.size() > first) {
                    undo();
                }
                undone.clear();
                undone.addAll(undoneBefore);
            }
            announce(List.of());
        }
    }

    private static void join(String label, List<Step> steps) {
        if (!steps.isEmpty()) {
            Step whole = new Step(
                    label,
                    steps.stream().flatMap(step -> step.changes().stream()).toList(),
                    steps.getFirst().state());
            steps.clear();
            steps.add(whole);
        }
    }
}

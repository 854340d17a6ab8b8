package org.karez.ui.desk;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.field.Category;
import org.karez.editing.history.Changes;
import org.karez.editing.history.History;
import org.karez.editing.store.ModelFile;
import org.karez.editing.store.Recovery;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.QuickFix;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.ui.workbench.OpenProject;

/** An open model. Its methods are for the UI thread. */
public final class Document implements OpenProject {
    private final Desk desk = Desk.current();
    private final Draft draft;
    private final Listeners listeners = new Listeners();
    private final Watch watch;
    private final Runner runner = new Runner(this);
    private final Clock clock = new Clock(this);
    private final SelectionPublisher publisher = new SelectionPublisher(() -> Optional.of(this));
    private Source source;
    private volatile History.State saved;
    private Set<EObject> selection = Set.of();
    private LiveChecks checks = LiveChecks.NONE;
    private MapSurface surface;

    public Document(Draft draft, Source source) {
        this(draft, source, Recovery.in(Desk.state("recovery")));
    }

    /** It goes on with a recovery copy that there is already. */
    public Document(Draft draft, Source source, Recovery recovery) {
        this.draft = draft;
        this.source = source;
        saved = draft.history().state();
        watch = new Watch(this, recovery);
        draft.setDecimals(Preference::decimals);
        draft.history().listen(this::changed);
        watch.soon();
    }

    public Draft draft() {
        return draft;
    }

    @Override
    public Network network() {
        return draft.network();
    }

    public Source source() {
        return source;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Optional<Path> file() {
        return Optional.ofNullable(source.file()).map(ModelFile::path);
    }

    @Override
    public void edit(String label, Runnable changes) {
        Objects.requireNonNull(label, "An edit needs a label");
        commitTyping();
        draft.edit(label, () -> {
            try {
                changes.run();
            } catch (LinkageError | AssertionError | StackOverflowError e) {
                // The history rolls an edit back after a runtime exception.
                throw new IllegalStateException(e);
            }
        });
    }

    /** Whatever the user is typing goes into the model before a plug-in or a command acts on it. */
    private void commitTyping() {
        if (Display.getCurrent() == null) {
            throw new IllegalStateException("An open project may only be used on the UI thread");
        }
        desk.commitTyping();
    }

    @Override
    public void run() {
        commitTyping();
        runner.start();
    }

    @Override
    public void cancelRun() {
        runner.cancel();
    }

    @Override
    public boolean isRunning() {
        return runner.isRunning();
    }

    @Override
    public Optional<RunRecord> results() {
        return draft.results().map(RunResults::record);
    }

    @Override
    public boolean hasCurrentResults() {
        return draft.hasCurrentResults();
    }

    @Override
    public Optional<Moment> moment() {
        return draft.results().flatMap(RunResults::moment);
    }

    public Runner runner() {
        return runner;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public boolean isDirty() {
        return !draft.history().state().equals(saved);
    }

    /** Notes that the model is now what a file holds or, if it is not in step with it, that it has yet to be saved. */
    public void setSource(Source now, boolean inStep) {
        source = now;
        saved = inStep ? draft.history().state() : null;
        watch.soon();
        tell(Notice.Kind.FILE);
        tell(Notice.Kind.PROBLEMS);
    }

    /** Whether another program has written or removed the file, as last seen. */
    public boolean hasChangedOnDisk() {
        return !Objects.equals(fileAsSeen(), source.file());
    }

    /** Null if it has none. */
    public ModelFile fileAsSeen() {
        return watch.fileAsSeen();
    }

    @Override
    public Set<EObject> selection() {
        return selection;
    }

    @Override
    public <T> List<T> selected(Class<T> kind) {
        return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The selected object, if there is just one. */
    public Optional<EObject> only() {
        return selection.size() == 1 ? selection.stream().findFirst() : Optional.empty();
    }

    /** For the site of an editor that belongs to this document. */
    public ISelectionProvider selectionProvider() {
        return publisher;
    }

    @Override
    public void select(Collection<? extends EObject> objects) {
        commitTyping();
        Set<EObject> next = LinkedHashSet.newLinkedHashSet(objects.size());
        for (EObject object : objects) {
            if (Category.of(object) != null && draft.holds(object)) {
                next.add(object);
            }
        }
        if (!next.equals(selection)) {
            selection = Collections.unmodifiableSet(next);
            tell(Notice.Kind.SELECTION);
        }
    }

    @Override
    public void reveal(Collection<? extends EObject> objects) {
        select(objects);
        tell(Notice.Kind.REVEAL);
    }

    /** Those of the model, of the last run and of the file as it was read. Errors come first. */
    public List<Problem> problems() {
        Stream<Problem> ofRun = draft.results().stream()
                .filter(results -> draft.hasCurrentResults())
                .flatMap(results -> results.problems().stream());
        return Stream.of(ofRun, checks.problems().stream(), source.warnings().stream())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    /** Empty if the problem has none, or its element has been deleted since. */
    public Optional<QuickFix> fixOf(Problem problem) {
        return Optional.ofNullable(checks.fixes().get(problem))
                .filter(fix -> problem.subject() != null && draft.holds(problem.subject()));
    }

    void setLiveChecks(LiveChecks latest) {
        checks = latest;
        tell(Notice.Kind.PROBLEMS);
    }

    public void setResults(RunResults results) {
        draft.setResults(results);
        tell(Notice.Kind.RESULTS);
        tell(Notice.Kind.PROBLEMS);
    }

    public Optional<MapSurface> surface() {
        return Optional.ofNullable(surface);
    }

    public void setSurface(MapSurface map) {
        surface = map;
    }

    public void listen(Widget owner, Consumer<Notice> listener) {
        listeners.add(owner, listener);
    }

    public void tell(Notice.Kind kind) {
        tell(new Notice(kind));
    }

    private void tell(Notice notice) {
        listeners.tell(notice);
        if (notice.is(Notice.Kind.SELECTION)) {
            publisher.publish();
        }
        desk.relay(this, notice);
    }

    private void changed(Changes changes) {
        boolean lost = changes.areStructural() && !selection.stream().allMatch(draft::holds);
        if (lost) {
            selection = Collections.unmodifiableSet(
                    new LinkedHashSet<>(selection.stream().filter(draft::holds).toList()));
        }
        watch.soon();
        tell(new Notice(Notice.Kind.MODEL, changes));
        if (lost) {
            tell(Notice.Kind.SELECTION);
        }
    }

    /** For its editor to call. What was not saved is gone. */
    public void close() {
        clock.stop();
        runner.cancel();
        tell(Notice.Kind.CLOSED);
        watch.close();
        desk.remove(this);
        draft.setResults(null);
    }
}

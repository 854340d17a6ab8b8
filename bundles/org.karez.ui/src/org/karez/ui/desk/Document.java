package org.karez.ui.desk;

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
import org.eclipse.swt.widgets.Widget;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.history.Changes;
import org.karez.editing.history.History;
import org.karez.editing.store.ModelFile;
import org.karez.editing.store.Recovery;
import org.karez.model.Network;
import org.karez.model.problem.Problem;

/** An open model. Its methods are for the UI thread. */
public final class Document {
    private final Desk desk = Desk.current();
    private final Draft draft;
    private final Listeners listeners = new Listeners();
    private final Watch watch;
    private final Runner runner = new Runner(this);
    private final Clock clock = new Clock(this);
    private Source source;
    private volatile History.State saved;
    private Set<EObject> selection = Set.of();
    private List<Problem> liveProblems = List.of();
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

    public Network network() {
        return draft.network();
    }

    public Source source() {
        return source;
    }

    public String name() {
        return source.name();
    }

    public Runner runner() {
        return runner;
    }

    public Clock clock() {
        return clock;
    }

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

    /** In the order in which it was made. */
    public Set<EObject> selection() {
        return selection;
    }

    public <T> List<T> selected(Class<T> kind) {
        return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The selected object, if there is just one. */
    public Optional<EObject> only() {
        return selection.size() == 1 ? selection.stream().findFirst() : Optional.empty();
    }

    public void select(Collection<? extends EObject> objects) {
        desk.commitTyping();
        Set<EObject> next = new LinkedHashSet<>(objects);
        if (!next.equals(selection)) {
            selection = Collections.unmodifiableSet(next);
            tell(Notice.Kind.SELECTION);
        }
    }

    /** Selects, and has the map show the place. */
    public void reveal(Collection<? extends EObject> objects) {
        select(objects);
        tell(Notice.Kind.REVEAL);
    }

    /** Those of the model, of the last run and of the file as it was read. Errors come first. */
    public List<Problem> problems() {
        Stream<Problem> ofRun = draft.results().stream()
                .filter(results -> draft.hasCurrentResults())
                .flatMap(results -> results.problems().stream());
        return Stream.of(ofRun, liveProblems.stream(), source.warnings().stream())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    void setLiveProblems(List<Problem> problems) {
        liveProblems = problems;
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

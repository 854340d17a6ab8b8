package org.karez.ui.desk;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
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
import org.karez.editing.Selection;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.history.Changes;
import org.karez.editing.history.History;
import org.karez.editing.store.ModelFile;
import org.karez.editing.store.Recovery;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.QuickFix;
import org.karez.model.text.RunCalendar;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.ui.workbench.OpenProject;

/** An open model. Its methods are for the UI thread. */
public final class Document implements OpenProject {
    private final DocumentManager documentManager = DocumentManager.current();
    private final Draft draft;
    private final DocumentListeners listeners = new DocumentListeners();
    private final DocumentMonitor monitor;
    private final SimulationRunner runner = new SimulationRunner(this);
    private final Clock clock = new Clock(this);
    private final SelectionPublisher publisher = new SelectionPublisher(() -> Optional.of(this));
    private DocumentSource source;
    private volatile History.State saved;
    private Set<EObject> selection = Set.of();
    private LiveChecks checks = LiveChecks.NONE;
    private MapSurface surface;
    private EObject scenario;
    private EObject comparison;
    private String selectionNote = "";

    public Document(Draft draft, DocumentSource source) {
        this(draft, source, Recovery.in(DocumentManager.state("recovery")));
    }

    /** It goes on with a recovery copy that there is already. */
    public Document(Draft draft, DocumentSource source, Recovery recovery) {
        this.draft = draft;
        this.source = source;
        saved = draft.history().state();
        scenario = saved.scenario();
        monitor = new DocumentMonitor(this, recovery);
        draft.setDecimals(Preference::decimals);
        draft.history().listen(this::changed);
        monitor.soon();
    }

    public Draft draft() {
        return draft;
    }

    @Override
    public Network network() {
        return draft.network();
    }

    public DocumentSource source() {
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
        documentManager.commitTyping();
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

    public SimulationRunner runner() {
        return runner;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public boolean isDirty() {
        return saved == null || draft.history().state().edit() != saved.edit();
    }

    /** Notes that the model is now what a file holds or, if it is not in step with it, that it has yet to be saved. */
    public void setSource(DocumentSource now, boolean inStep) {
        source = now;
        saved = inStep ? draft.history().state() : null;
        monitor.soon();
        tell(DocumentEvent.Kind.FILE);
        tell(DocumentEvent.Kind.PROBLEMS);
    }

    /** Whether another program has written or removed the file, as last seen. */
    public boolean hasChangedOnDisk() {
        return !Objects.equals(fileAsSeen(), source.file());
    }

    /** Null if it has none. */
    public ModelFile fileAsSeen() {
        return monitor.fileAsSeen();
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

    /** How the present selection was found, such as by a trace. Empty once it changes. */
    public String selectionNote() {
        return selectionNote;
    }

    public void describeSelection(String note) {
        selectionNote = note;
        tell(DocumentEvent.Kind.SELECTION);
    }

    /** For the site of an editor that belongs to this document. */
    public ISelectionProvider selectionProvider() {
        return publisher;
    }

    @Override
    public void select(Collection<? extends EObject> objects) {
        commitTyping();
        Set<EObject> next = new Selection(objects, draft);
        if (!next.equals(selection)) {
            selection = next;
            selectionNote = "";
            tell(DocumentEvent.Kind.SELECTION);
        }
    }

    @Override
    public void reveal(Collection<? extends EObject> objects) {
        select(objects);
        tell(DocumentEvent.Kind.REVEAL);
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
        tell(DocumentEvent.Kind.PROBLEMS);
    }

    public void setResults(RunResults results) {
        draft.setResults(results);
        tell(DocumentEvent.Kind.RESULTS);
        tell(DocumentEvent.Kind.PROBLEMS);
    }

    /**
     * The scenario whose results the map subtracts from the active one's, by its key in a {@link History.State}. Empty
     * also while that is itself the active one, or once it has been deleted.
     */
    public Optional<EObject> comparison() {
        return Optional.ofNullable(comparison)
                .filter(key -> !key.equals(scenario)
                        && draft.history().state().versions().containsKey(key));
    }

    /** Runs either scenario if it has no current results. Null is for no comparison. */
    public void compareWith(EObject key) {
        comparison = key;
        comparison().ifPresent(other -> runner.bringUpToDate(List.of(other, scenario)));
        tell(DocumentEvent.Kind.RESULTS);
    }

    public Optional<MapSurface> surface() {
        return Optional.ofNullable(surface);
    }

    public void setSurface(MapSurface map) {
        surface = map;
    }

    public void listen(Widget owner, Consumer<DocumentEvent> listener) {
        listeners.add(owner, listener);
    }

    public void tell(DocumentEvent.Kind kind) {
        tell(new DocumentEvent(kind));
    }

    private void tell(DocumentEvent event) {
        listeners.tell(event);
        if (event.is(DocumentEvent.Kind.SELECTION)) {
            publisher.publish();
        }
        documentManager.relay(this, event);
    }

    private void changed(Changes changes) {
        boolean lost = changes.areStructural() && !selection.stream().allMatch(draft::holds);
        if (lost) {
            selection = new Selection(selection, draft);
        }
        EObject left = scenario;
        scenario = draft.history().state().scenario();
        monitor.soon();
        tell(new DocumentEvent(DocumentEvent.Kind.MODEL, changes));
        if (!scenario.equals(left)
                || (comparison != null && changes.touch(Literals.NETWORK__SCENARIOS, Literals.SCENARIO__NAME))) {
            tell(DocumentEvent.Kind.RESULTS);
            tell(DocumentEvent.Kind.PROBLEMS);
        }
        runner.followEdit();
        if (lost) {
            tell(DocumentEvent.Kind.SELECTION);
        }
    }

    /** For its editor to call. What was not saved is gone. */
    public void close() {
        clock.stop();
        runner.cancel();
        tell(DocumentEvent.Kind.CLOSED);
        monitor.close();
        documentManager.remove(this);
        draft.setResults(null);
    }

    /** The calendar of the results, with the start date that the model has now, since that needs no new run. */
    public RunCalendar calendar() {
        RunCalendar ran =
                RunCalendar.of(draft.results().map(RunResults::ranNetwork).orElseGet(this::network));
        LocalDate date = RunCalendar.of(network()).startDate();
        return new RunCalendar(ran.startClock(), date, ran.namesDays() || date != null);
    }
}

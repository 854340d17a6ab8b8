package org.karez.ui.reports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.karez.editing.ScenarioDigests;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.history.Changes;
import org.karez.editing.history.History;
import org.karez.editing.history.ModelSnapshot;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.SavedResult;
import org.karez.model.SavedView;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.reports.content.Block;
import org.karez.reports.content.Content;
import org.karez.studies.StudyType;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.dialog.ScenarioDialog;
import org.karez.ui.help.Manual;
import org.karez.ui.reports.view.ContentSource;
import org.karez.ui.reports.view.ContentView;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/**
 * A study's form over its report. It runs when asked to, on a copy of the model, while editing goes on. The project
 * saves each result.
 */
public final class StudyEditor extends ParameterEditor {
    static final String ID = "org.karez.ui.reports.study";
    private static final Texts TEXTS = ReportPane.TEXTS;
    private static final int TICKS = 1000;
    private static final int MILLISECONDS_A_TICK = 150;

    /** The study with its result and the digests of its inputs, or else the problem; neither if it was cancelled. */
    private record Ended(History.State state, Map<EObject, String> digests, SavedView study, Problem problem) {
        static Ended without(Problem problem) {
            return new Ended(null, Map.of(), null, problem);
        }
    }

    private Document document;
    private StudyType type;
    private Composite parent;
    private ParameterBar parameters;
    private Button start;
    private Button adopt;
    private ProgressBar bar;
    private Label message;
    private Composite banner;
    private ContentView view;
    /** The saved study that the tab belongs to, and the result of it that is shown. Either may be null. */
    private SavedView saved;

    private SavedResult shown;
    private EObject scenario;
    private Map<String, String> loadedValues = Map.of();
    /** What became of the last action, if that was not a new result. */
    private String outcome = "";

    private AtomicBoolean cancelled;
    private volatile double progress;

    @Override
    public void createPartControl(Composite area) {
        parent = Manual.about(area, "studies.md#studies");
        document = ((StudyInput) getEditorInput()).document();
        type = ((StudyInput) getEditorInput()).type();
        Theme.SURFACE.behind(Widgets.stack(parent));
        parameters = new ParameterBar(parent, document, type.parameters(), true, this::followParameters);
        Composite row = Theme.PANEL.behind(Widgets.row(parent, 4, 8));
        start = Widgets.button(row, TEXTS.get("study.start"), this::startOrCancel);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(start);
        bar = new ProgressBar(row, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
        message = Widgets.paragraph(row, Theme.TEXT);
        ((GridData) message.getLayoutData()).verticalAlignment = SWT.CENTER;
        adopt = Widgets.button(row, TEXTS.get("study.adopt"), this::adopt);
        banner = Theme.NOTICE_GROUND.behind(Widgets.row(parent, 1, 8));
        Widgets.wide(Theme.TEXT.writes(Widgets.label(banner, TEXTS.get("study.stale"))));
        Widgets.line(parent);
        view = Widgets.filling(new ContentView(parent, new ContentSource(document, this::original)));
        document.listen(parent, this::follow);
        parent.addDisposeListener(event -> Optional.ofNullable(cancelled).ifPresent(flag -> flag.set(true)));
        scenario = document.draft().history().state().scenario();
        latestOfScenario().ifPresentOrElse(this::load, this::describe);
    }

    private Optional<SavedView> latestOfScenario() {
        return document.network().getSavedViews().stream()
                .filter(each -> each.isStudy()
                        && each.getTypeId().equals(type.id())
                        && Objects.equals(each.getScenarioName(), Scenarios.active(document.network())))
                .reduce((earlier, later) -> later);
    }

    @Override
    void load(SavedView study) {
        saved = study;
        parameters.load(study);
        view.restore(SavedViews.displayOptions(study));
        loadedValues = parameters.values();
        showResult();
    }

    private void followParameters() {
        if (view != null && !parent.isDisposed()) {
            describe();
        }
    }

    /** Reads the saved report in the background. */
    private void showResult() {
        SavedResult wanted = saved.getResult();
        shown = wanted;
        outcome = "";
        SavedView study = EcoreUtil.copy(saved);
        History history = document.draft().history();
        Background.then(parent, () -> read(study, history.snapshot().network()), content -> {
            if (Objects.equals(wanted, shown)) {
                view.show(content);
            }
        });
        describe();
    }

    private Content read(SavedView study, Network network) {
        try {
            return SavedViews.contentOf(study, network);
        } catch (ProblemException e) {
            return Content.bare(
                    new Block.Paragraph(e.problem().cause() + " " + e.problem().remedy(), true));
        }
    }

    @Override
    public void keep() {
        if (saved == null) {
            MessageDialog.openInformation(Alerts.shell(), "Karez", TEXTS.get("study.nothingToKeep"));
            return;
        }
        KeepViewHandler.keep(
                        document,
                        SavedViews.freeName(document.network(), type.name()),
                        SavedViews.withDisplayOptions(EcoreUtil.copy(saved), view.options()))
                .ifPresent(this::load);
    }

    /** A study works on models of its own, so an element is found by its ID. */
    private EObject original(EObject object) {
        return object instanceof Element element
                ? Objects.requireNonNullElse(document.draft().ids().find(element.eClass(), element.getId()), object)
                : object;
    }

    private void follow(DocumentEvent notice) {
        if (notice.is(DocumentEvent.Kind.CLOSED)) {
            parent.getDisplay().asyncExec(() -> {
                if (!parent.isDisposed()) {
                    getSite().getPage().closeEditor(this, false);
                }
            });
        } else if (notice.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS)) {
            followProject(notice.changes());
        }
    }

    /** The saved study changes with the active scenario, with undo, and when the project's report runs it again. */
    private void followProject(Changes changes) {
        EObject left = scenario;
        scenario = document.draft().history().state().scenario();
        Optional<SavedView> now = saved == null
                ? Optional.empty()
                : document.draft().holds(saved)
                        ? Optional.of(saved)
                        : SavedViews.named(document.network(), saved.getName())
                                .filter(each ->
                                        each.isStudy() && each.getTypeId().equals(type.id()));
        if (!scenario.equals(left) && latestOfScenario().isPresent()) {
            now = latestOfScenario();
        }
        if (now.isPresent()
                && (!Objects.equals(now.get().getResult(), shown)
                        || changes.touch(
                                Literals.SAVED_RESULT__PRESENT_KEYS,
                                Literals.SAVED_ARGUMENT__REFERENCES,
                                Literals.SAVED_ARGUMENT__TEXT))) {
            load(now.get());
        } else {
            describe();
        }
    }

    private boolean isOfActiveScenario() {
        return saved != null && Objects.equals(saved.getScenarioName(), Scenarios.active(document.network()));
    }

    private boolean isCurrent() {
        return saved != null
                && document.draft().holds(saved)
                && document.draft().isCurrent(saved);
    }

    /** Changes some of the parameters, and runs the study unless it is running. */
    void startWith(Map<String, String> values) {
        parameters.set(values);
        if (cancelled == null) {
            startOrCancel();
        }
    }

    private void startOrCancel() {
        if (cancelled != null) {
            cancelled.set(true);
            return;
        }
        AtomicBoolean flag = new AtomicBoolean();
        // Selecting a row of the result must not change what the next run is of.
        parameters.freeze();
        Map<String, String> values = parameters.values();
        String source = Scenarios.titled(document.name(), document.network());
        cancelled = flag;
        progress = 0;
        outcome = "";
        describe();
        tick();
        String name = isOfActiveScenario() ? saved.getName() : SavedViews.freeName(document.network(), type.name());
        Background.then(parent, () -> run(source, values, flag), ended -> take(ended, name));
    }

    private void tick() {
        if (!bar.isDisposed() && cancelled != null) {
            bar.setSelection((int) (TICKS * progress));
            bar.getDisplay().timerExec(MILLISECONDS_A_TICK, this::tick);
        }
    }

    private Ended run(String source, Map<String, String> values, AtomicBoolean flag) {
        try {
            ModelSnapshot snapshot = document.draft().history().snapshot();
            Optional<Problem> error = LiveChecks.of(snapshot, source).firstError();
            if (error.isPresent()) {
                return Ended.without(error.get());
            }
            Network network = snapshot.network();
            StudyType.Result result = type.run(network, source, values, null, share -> {
                if (flag.get()) {
                    throw new CancellationException();
                }
                if (!Double.isNaN(share)) {
                    progress = share;
                }
            });
            SavedView study = SavedViews.of(type, values, network, result);
            return new Ended(snapshot.state(), ScenarioDigests.neededFor(snapshot, List.of(study)), study, null);
        } catch (ProblemException e) {
            return Ended.without(e.problem());
        } catch (CancellationException e) {
            return Ended.without(null);
        } catch (OutOfMemoryError e) {
            return Ended.without(Alerts.outOfMemory());
        }
    }

    private void take(Ended ended, String name) {
        if (ended.study != null && !Alerts.shell().equals(parent.getShell())) {
            // An edit during a dialog would be undone with that dialog's Cancel.
            parent.getDisplay().timerExec(MILLISECONDS_A_TICK, () -> {
                if (!parent.isDisposed()) {
                    take(ended, name);
                }
            });
            return;
        }
        cancelled = null;
        if (ended.study == null) {
            outcome = ended.problem == null
                    ? TEXTS.get("study.cancelled")
                    : ended.problem.cause() + " " + ended.problem.remedy();
            describe();
            return;
        }
        Network network = document.network();
        boolean taken = SavedViews.named(network, name)
                .filter(other -> !other.isStudy() || !other.getTypeId().equals(type.id()))
                .isPresent();
        document.draft().learnDigests(ended.state, ended.digests);
        document.draft()
                .edit(
                        TEXTS.get("study.keep", type.name()),
                        () -> saved = SavedViews.keep(
                                network,
                                taken ? SavedViews.freeName(network, name) : name,
                                SavedViews.withDisplayOptions(ended.study, view.options())));
        document.tell(DocumentEvent.Kind.RESULTS);
    }

    private void adopt() {
        String[] name = new String[1];
        document.draft()
                .edit(
                        TEXTS.get("study.adopt"),
                        () -> name[0] = Scenarios.adopt(
                                document.network(),
                                type.name(),
                                Scenarios.active(document.network()),
                                shown.getProposal()));
        if (ScenarioDialog.show(document, name[0])) {
            outcome = TEXTS.get("study.adopted", name[0]);
            describe();
        }
    }

    private String status() {
        if (cancelled != null) {
            return TEXTS.get("study.running");
        }
        if (!outcome.isEmpty() || saved == null) {
            return outcome.isEmpty() ? type.description() : outcome;
        }
        if (!parameters.values().equals(loadedValues)) {
            return TEXTS.get("study.otherParameters", saved.getName());
        }
        return TEXTS.get(
                !document.draft().holds(saved) ? "study.deleted" : isCurrent() ? "study.saved" : "study.outdated",
                saved.getName(),
                Scenarios.label(saved.getScenarioName()));
    }

    private void describe() {
        start.setText(cancelled == null ? TEXTS.get("study.start") : TEXTS.get("study.cancel"));
        boolean changed = Widgets.setText(message, status());
        changed |= Widgets.show(bar, cancelled != null);
        changed |= Widgets.show(
                adopt,
                cancelled == null
                        && isCurrent()
                        && isOfActiveScenario()
                        && !saved.getResult().getProposal().isEmpty());
        changed |= Widgets.show(banner, cancelled == null && saved != null && !isCurrent());
        if (changed) {
            parent.layout(true, true);
        }
    }

    @Override
    public Optional<Content> content() {
        return view.content()
                .map(content -> isCurrent() ? content : ReportPane.warned(content, TEXTS.get("study.stale")));
    }

    @Override
    public void setFocus() {
        if (shown == null || !view.setFocus()) {
            start.setFocus();
        }
    }
}

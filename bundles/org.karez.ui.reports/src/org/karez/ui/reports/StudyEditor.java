package org.karez.ui.reports;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.history.ModelSnapshot;
import org.karez.model.Element;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.reports.content.Content;
import org.karez.studies.StudyType;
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

/** A study's form over its report. It runs when asked to, on a copy of the model, while editing goes on. */
public final class StudyEditor extends ParameterEditor {
    static final String ID = "org.karez.ui.reports.study";
    private static final Texts TEXTS = ReportPane.TEXTS;
    private static final int TICKS = 1000;
    private static final int MILLISECONDS_A_TICK = 150;

    /** The result, or else the problem; neither if it was cancelled. */
    private record Ended(ModelSnapshot snapshot, StudyType.Result result, Problem problem) {}

    private Document document;
    private StudyType type;
    private Composite parent;
    private ParameterBar parameters;
    private Button start;
    private Button adopt;
    private ProgressBar bar;
    private Label message;
    private ContentView view;
    private Ended shown;
    private AtomicBoolean cancelled;
    private volatile double progress;

    @Override
    public void createPartControl(Composite area) {
        parent = Manual.about(area, "studies.md#studies");
        document = ((StudyInput) getEditorInput()).document();
        type = ((StudyInput) getEditorInput()).type();
        Theme.SURFACE.behind(Widgets.stack(parent));
        parameters = new ParameterBar(parent, document, type.parameters(), true, () -> {});
        Composite row = Theme.PANEL.behind(Widgets.row(parent, 4, 8));
        start = Widgets.button(row, TEXTS.get("study.start"), this::startOrCancel);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(start);
        bar = new ProgressBar(row, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
        message = Widgets.paragraph(row, Theme.TEXT);
        ((GridData) message.getLayoutData()).verticalAlignment = SWT.CENTER;
        adopt = Widgets.button(row, TEXTS.get("study.adopt"), this::adopt);
        Widgets.line(parent);
        view = Widgets.filling(new ContentView(parent, new ContentSource(document, this::original)));
        document.listen(parent, this::follow);
        parent.addDisposeListener(event -> Optional.ofNullable(cancelled).ifPresent(flag -> flag.set(true)));
        say(type.description());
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
        } else if (notice.is(DocumentEvent.Kind.MODEL) && shown != null && cancelled == null) {
            say(isCurrent() ? "" : TEXTS.get("study.stale"));
        }
    }

    private boolean isCurrent() {
        return shown.snapshot.state().numbers()
                == document.draft().history().state().numbers();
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
        say(TEXTS.get("study.running"));
        tick();
        Background.then(parent, () -> run(source, values, flag), this::take);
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
            return error.isPresent()
                    ? new Ended(snapshot, null, error.get())
                    : new Ended(
                            snapshot,
                            type.run(snapshot.network(), source, values, null, share -> {
                                if (flag.get()) {
                                    throw new CancellationException();
                                }
                                if (!Double.isNaN(share)) {
                                    progress = share;
                                }
                            }),
                            null);
        } catch (ProblemException e) {
            return new Ended(null, null, e.problem());
        } catch (CancellationException e) {
            return new Ended(null, null, null);
        } catch (OutOfMemoryError e) {
            return new Ended(null, null, Alerts.outOfMemory());
        }
    }

    private void take(Ended ended) {
        cancelled = null;
        if (ended.result != null) {
            shown = ended;
            view.show(ended.result.content());
            document.draft().setStudyOutputs(type.id(), ended.snapshot.state(), ended.result.outputs());
            document.tell(DocumentEvent.Kind.RESULTS);
        }
        say(
                ended.problem != null
                        ? ended.problem.cause() + " " + ended.problem.remedy()
                        : ended.result == null
                                ? TEXTS.get("study.cancelled")
                                : isCurrent() ? "" : TEXTS.get("study.stale"));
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
                                shown.result.proposal()));
        if (ScenarioDialog.show(document, name[0])) {
            say(TEXTS.get("study.adopted", name[0]));
        }
    }

    private void say(String text) {
        start.setText(cancelled == null ? TEXTS.get("study.start") : TEXTS.get("study.cancel"));
        Widgets.setText(message, text);
        Widgets.show(bar, cancelled != null);
        Widgets.show(
                adopt,
                cancelled == null
                        && shown != null
                        && isCurrent()
                        && !shown.result.proposal().isEmpty());
        parent.layout(true, true);
    }

    @Override
    public Optional<Content> content() {
        return view.content();
    }

    @Override
    public void setFocus() {
        if (shown == null || !view.setFocus()) {
            start.setFocus();
        }
    }
}

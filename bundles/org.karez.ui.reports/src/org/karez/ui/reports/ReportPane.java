package org.karez.ui.reports;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.RunResults;
import org.karez.io.format.Arguments;
import org.karez.model.SavedView;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.reports.ReportType;
import org.karez.reports.content.Block;
import org.karez.reports.content.Content;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.help.Manual;
import org.karez.ui.reports.view.ContentSource;
import org.karez.ui.reports.view.ContentView;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A report under its parameters. It is built in the background, and again whenever what it rests on changes. */
final class ReportPane {
    static final Texts TEXTS = new Texts(ReportPane.class);

    /** Milliseconds. Edits that do not change results, such as new measurements, show once they pause. */
    private static final int AFTER_EDITS = 400;

    /** The content, or else the problem; neither if it was cancelled. */
    private record Built(RunResults.Loan loan, Content content, Problem problem) {}

    private final Document document;
    private final ReportType type;
    private final Composite parent;
    private final Runnable close;
    private final ParameterBar parameters;
    private final Composite banner;
    private final Label message;
    private final Label origin;
    private final ContentView view;
    private final Runnable later = this::rebuild;
    private RunResults results;
    private RunResults.Loan loan;
    private Arguments asked = Arguments.NONE;
    private AtomicBoolean cancelled;
    private boolean outdated;
    private String savedName;

    ReportPane(Composite parent, Document document, ReportType type, Runnable close) {
        this.parent = Manual.about(parent, "results.md");
        this.document = document;
        this.type = type;
        this.close = close;
        Theme.SURFACE.behind(Widgets.stack(parent));
        parameters = new ParameterBar(
                parent, document, type.parameters(), type.kind() == ReportType.Kind.GRAPH, this::restart);
        origin = Widgets.wide(Theme.MUTED.writes(Widgets.label(Theme.PANEL.behind(Widgets.row(parent, 1, 0)), "")));
        ((GridData) origin.getLayoutData()).horizontalIndent = 8;
        banner = Theme.NOTICE_GROUND.behind(Widgets.row(parent, 2, 8));
        Widgets.wide(Theme.TEXT.writes(Widgets.label(banner, TEXTS.get("stale"))));
        Widgets.button(banner, TEXTS.get("runAgain"), document.runner()::start);
        Widgets.line(parent);
        message = Widgets.paragraph(parent, Theme.TEXT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(16, 16)
                .applyTo(message);
        view = Widgets.filling(new ContentView(
                parent, new ContentSource(document, object -> loan.snapshot().original(object))));
        document.listen(parent, this::follow);
        parent.addListener(SWT.Show, event -> parent.getDisplay().asyncExec(this::catchUp));
        parent.addListener(SWT.Paint, event -> catchUp());
        parent.addDisposeListener(event -> {
            cancel();
            Optional.ofNullable(loan).ifPresent(RunResults.Loan::close);
        });
        say(TEXTS.get("building"));
        follow(new DocumentEvent(DocumentEvent.Kind.RUN));
    }

    Optional<Content> content() {
        return view.getVisible()
                ? view.content()
                        .map(shown -> document.draft().hasCurrentResults() ? shown : warned(shown, TEXTS.get("stale")))
                : Optional.empty();
    }

    /** Content that is out of date says so on paper and in files too. */
    static Content warned(Content content, String warning) {
        return content.with(Stream.concat(Stream.of(new Block.Paragraph(warning, true)), content.blocks().stream())
                .toList());
    }

    void load(SavedView saved) {
        savedName = saved.getName();
        parameters.load(saved);
        view.restore(SavedViews.displayOptions(saved));
        restart();
    }

    /** Saves the report in the project, and returns the name that the user gave it. */
    Optional<String> keep() {
        Optional<String> name = KeepViewHandler.keep(
                        document,
                        savedName == null ? SavedViews.freeName(document.network(), type.name()) : savedName,
                        SavedViews.withDisplayOptions(
                                SavedViews.of(type, parameters.values(), document.network()), view.options()))
                .map(SavedView::getName);
        savedName = name.orElse(savedName);
        return name;
    }

    void stopFollowing() {
        parameters.stopFollowing();
    }

    void setFocus() {
        if (!view.setFocus()) {
            parent.forceFocus();
        }
    }

    private void follow(DocumentEvent notice) {
        if (notice.is(DocumentEvent.Kind.CLOSED)) {
            parent.getDisplay().asyncExec(() -> {
                if (!parent.isDisposed()) {
                    close.run();
                }
            });
        } else if (notice.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS, DocumentEvent.Kind.RUN)) {
            Widgets.setText(
                    origin,
                    TEXTS.get("origin", document.name(), Scenarios.label(Scenarios.active(document.network()))));
            RunResults now = document.draft().results().orElse(null);
            if (Widgets.show(
                    banner,
                    now != null
                            && !document.draft().hasCurrentResults()
                            && !document.runner().isRunning())) {
                parent.layout();
            }
            if (now == null || !now.equals(results)) {
                results = now;
                restart();
            } else if (notice.is(DocumentEvent.Kind.MODEL) && document.draft().hasCurrentResults()) {
                parent.getDisplay().timerExec(AFTER_EDITS, later);
            } else if (!parameters.arguments().equals(asked) && parameters.followsClock()) {
                rebuild();
            }
        }
    }

    private void cancel() {
        Optional.ofNullable(cancelled).ifPresent(flag -> flag.set(true));
    }

    private void restart() {
        cancel();
        rebuild();
    }

    private void catchUp() {
        if (outdated) {
            rebuild();
        }
    }

    /** One build goes on at a time, and a tab that is behind another waits until it is seen. */
    private void rebuild() {
        outdated = true;
        if (parent.isDisposed() || cancelled != null || (!parent.isVisible() && loan != null)) {
            return;
        }
        outdated = false;
        if (results == null) {
            say(TEXTS.get(
                    document.runner().isRunning()
                            ? "running"
                            : document.runner().wasRefused() ? "refused" : "noResults"));
            return;
        }
        AtomicBoolean flag = new AtomicBoolean();
        Arguments arguments = parameters.arguments();
        Supplier<RunResults.Loan> held = results.lend(document.draft().history());

        String source = Scenarios.titled(document.name(), document.network());
        cancelled = flag;
        asked = arguments;
        Background.then(
                parent.getShell(), () -> build(held.get(), source, arguments, flag), built -> take(built, flag.get()));
    }

    private Built build(RunResults.Loan lent, String source, Arguments arguments, AtomicBoolean flag) {
        try {
            return new Built(
                    lent,
                    type.build(lent.run(), source, arguments, share -> {
                        if (flag.get()) {
                            throw new CancellationException();
                        }
                    }),
                    null);
        } catch (ProblemException e) {
            return new Built(lent, null, e.problem());
        } catch (CancellationException e) {
            return new Built(lent, null, null);
        } catch (OutOfMemoryError e) {
            return new Built(lent, null, Alerts.outOfMemory());
        }
    }

    private void take(Built built, boolean unwanted) {
        cancelled = null;
        if (unwanted || built.content() == null) {
            built.loan().close();
            if (!unwanted && built.problem() != null) {
                say(built.problem().cause() + " " + built.problem().remedy());
            }
        } else {
            RunResults.Loan before = loan;
            loan = built.loan();
            view.show(built.content());
            say("");
            if (parent.isFocusControl()) {
                view.setFocus();
            }
            Optional.ofNullable(before).ifPresent(RunResults.Loan::close);
        }
        catchUp();
    }

    /** A text takes the place of the content. */
    private void say(String text) {
        boolean reworded = Widgets.setText(message, text);
        boolean moved = Widgets.show(message, !text.isEmpty());
        if (Widgets.show(view, text.isEmpty()) || moved || reworded) {
            parent.layout();
        }
    }
}

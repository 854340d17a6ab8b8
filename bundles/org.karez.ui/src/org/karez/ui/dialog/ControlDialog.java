package org.karez.ui.dialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.karez.io.inp.ControlText;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Edits all controls, or all rules, as text and in a form beside it. The text is checked as it is typed. */
public final class ControlDialog extends EditDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;
    private static final int PAUSE_MILLISECONDS = 250;

    private final Document document;
    private final ControlText section;
    private final Runnable check = this::check;
    private SourceViewer viewer;
    private ControlSyntax syntax;
    private RowList<Problem> problems;
    private String original;

    public ControlDialog(Document document, ControlText section) {
        super(TEXTS.get(section.name()), document.draft());
        this.document = document;
        this.section = section;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "concepts.md#controls-and-rules");
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        CompositeRuler ruler = new CompositeRuler(4);
        ruler.addDecorator(0, numbers);
        numbers.setFont(JFaceResources.getTextFont());
        numbers.setForeground(Theme.MUTED.color());
        numbers.setBackground(Theme.SURFACE.color());
        Composite columns = Widgets.filling(Widgets.row(area, 2, 0));
        // Statements are English in every language.
        Composite code = Widgets.filling(new Composite(columns, SWT.LEFT_TO_RIGHT), 460, 320);
        code.setLayout(new FillLayout());
        viewer = new SourceViewer(code, ruler, SWT.V_SCROLL | SWT.H_SCROLL);
        Widgets.line(area);

        StyledText text = Theme.TEXT.writes(Theme.SURFACE.behind(viewer.getTextWidget()));
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 4, 4, 4);

        StringBuilder all = new StringBuilder();
        int caret = -1;
        for (EObject each : Networks.objectsIn(draft.network(), section.family())) {
            all.append(all.isEmpty() ? "" : section.gap());
            caret = caret < 0 && document.selection().contains(each) ? all.length() : caret;
            all.append(ControlText.of(each));
        }
        original = all.toString();
        viewer.setDocument(new org.eclipse.jface.text.Document(original));
        syntax = new ControlSyntax(viewer, draft.ids());
        viewer.setSelectedRange(caret < 0 ? original.length() : caret, 0);
        Optional<String> link =
                document.selected(Link.class).stream().findFirst().map(Link::getId);
        new ControlForm(columns, section, draft, viewer, link);
        text.addListener(SWT.Modify, event -> text.getDisplay().timerExec(PAUSE_MILLISECONDS, check));

        Widgets.lead(area, TEXTS.get(section + ".example") + "\n" + TEXTS.get("controls.help"));
        problems = new RowList<>(area, 2, Alerts::rowOf);
        GridDataFactory.fillDefaults()
                .hint(SWT.DEFAULT, 2 * problems.rowHeight() + 4)
                .applyTo(problems);
        problems.onSelect(chosen -> chosen.forEach(this::goTo), null);
        text.getDisplay().asyncExec(check);
    }

    @Override
    public void create() {
        super.create();
        viewer.getTextWidget().setFocus();
        viewer.getTextWidget().showSelection();
    }

    private void goTo(Problem problem) {
        StyledText text = viewer.getTextWidget();
        text.setSelection(text.getOffsetAtLine(Math.clamp(problem.location().line() - 1, 0, text.getLineCount() - 1)));
        text.setFocus();
    }

    /** The dialog is modal, so the model holds still while another thread reads it. */
    private void check() {
        if (!problems.isDisposed()) {
            String text = viewer.getDocument().get();
            Background.then(problems, () -> section.read(text, draft.ids()::find), result -> {
                if (text.equals(viewer.getDocument().get())) {
                    show(result.problems());
                }
            });
        }
    }

    private void show(List<Problem> found) {
        problems.setItems(found, TEXTS.get("controls.fine"));
        syntax.mark(found);
    }

    @Override
    protected boolean commit() {
        String text = viewer.getDocument().get();
        if (text.equals(original)) {
            return true;
        }
        Optional<ControlText.Result> read =
                Background.modal(title(), progress -> section.read(text, draft.ids()::find));
        read.ifPresent(result -> show(result.problems()));
        Optional<Problem> error = read.flatMap(
                result -> result.problems().stream().filter(Problem::isError).findFirst());
        error.ifPresent(this::goTo);
        if (read.isEmpty() || error.isPresent()) {
            return false;
        }
        draft.edit(
                title(),
                () -> Networks.refill(
                        Networks.listOf(draft.network(), section.family()),
                        read.get().objects()));
        return true;
    }

    /** Escape also closes a list of proposals, and is easily pressed once too often. */
    @Override
    protected boolean canHandleShellCloseEvent() {
        return viewer.getDocument().get().equals(original)
                || Alerts.confirm(title(), TEXTS.get("controls.discard"), TEXTS.get("controls.discard.yes"));
    }
}

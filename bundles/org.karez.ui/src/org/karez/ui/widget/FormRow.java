package org.karez.ui.widget;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.field.Field;
import org.karez.editing.field.ReferenceField;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** One field of a form: its label, its control, and its unit or its button. */
final class FormRow {
    private static final int PROPOSALS = 50;

    final Field field;
    private final Form form;
    private final Control control;
    private final Label label;
    private final Label tail;
    private boolean overridden;
    private ContentProposalAdapter proposals;
    private boolean typed;
    private boolean filling;
    private boolean flagged;

    FormRow(Form form, Field field) {
        this.form = form;
        this.field = field;
        label = Theme.TEXT.writes(new Label(form, SWT.WRAP));
        Widgets.setText(label, field.isRequired() ? field.label() + " *" : field.label());
        int widest = form.host.widestLabel();
        GridDataFactory.swtDefaults()
                .hint(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest ? widest : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(label);
        String required = field.isRequired() ? Alerts.TEXTS.get("required") : "";
        label.setToolTipText((field.hint().orElse("") + " " + required).strip());
        control = switch (field.style()) {
            case CHOICE -> Widgets.choice(form, field.choices());
            case FLAG -> new Button(form, SWT.CHECK);
            case RESULT, DETAIL -> Theme.TEXT.writes(new Label(form, SWT.NONE));
            default -> entry();
        };
        control.setData(field);
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = field.label()));
        GridDataFactory.fillDefaults()
                .align(control instanceof Button ? SWT.BEGINNING : SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(control instanceof Button ? SWT.DEFAULT : 70, SWT.DEFAULT)
                .indent(control instanceof Label ? 7 : 0, 0)
                .applyTo(control);
        if (control instanceof Combo || control instanceof Button) {
            control.addListener(SWT.Selection, event -> {
                typed = true;
                commit();
            });
        }
        if (control instanceof Button box) {
            label.addListener(SWT.MouseUp, event -> {
                box.setSelection(!box.getSelection());
                box.notifyListeners(SWT.Selection, new Event());
            });
        }
        tail = form.host.canOpen(field) ? opener() : Theme.MUTED.writes(new Label(form, SWT.NONE));
        GridDataFactory.swtDefaults()
                .hint(field.isNumeric() ? 48 : SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(tail);
        if (control instanceof Combo) {
            // A choice has no unit, and needs the room.
            ((GridData) control.getLayoutData()).horizontalSpan = 2;
            Widgets.show(tail, false);
        }
    }

    private Label opener() {
        Label button = new Label(form, SWT.NONE);
        button.setImage(Icons.get("edit"));
        button.setToolTipText(Alerts.TEXTS.get(field.style() == Field.Style.DETAIL ? "open.detail" : "open.series"));
        button.setCursor(form.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        button.setData("opens", field.key());
        button.addListener(SWT.MouseUp, event -> open());
        return button;
    }

    private void open() {
        if (form.host.canOpen(field) && commit()) {
            form.host.open(field, form.objects);
        }
    }

    private Text entry() {
        Text text = Theme.TEXT.writes(
                Theme.SURFACE.behind(new Text(form, SWT.BORDER | (field.isNumeric() ? SWT.LEFT_TO_RIGHT : SWT.NONE))));
        text.addListener(SWT.Modify, event -> {
            if (!filling) {
                typed = true;
                form.host.typing(this::commit);
                flag(problem());
            }
        });
        text.addListener(
                SWT.FocusIn,
                event -> form.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed() && !typed) {
                        text.selectAll();
                    }
                }));
        text.addListener(SWT.FocusOut, event -> {
            if (!isProposing()) {
                commit();
            }
        });
        if (field instanceof ReferenceField reference) {
            propose(text, reference);
        }
        text.addListener(SWT.KeyDown, this::press);
        return text;
    }

    private void propose(Text text, ReferenceField reference) {
        IContentProposalProvider ids = (contents, position) -> {
            if (form.draft == null) {
                return new IContentProposal[0];
            }
            List<String> found = form.draft.ids().startingWith(reference.kind(), typed ? contents : "", PROPOSALS);
            boolean done = typed && form.draft.ids().find(reference.kind(), contents) != null;
            return found.stream().filter(id -> !done).map(ContentProposal::new).toArray(IContentProposal[]::new);
        };
        proposals = new ContentProposalAdapter(text, new TextContentAdapter(), ids, null, null);
        proposals.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        proposals.addContentProposalListener((IContentProposalListener) chosen -> commit());
    }

    private boolean isProposing() {
        return proposals != null && proposals.isProposalPopupOpen();
    }

    private void press(Event event) {
        if (isProposing() || !event.doit) {
            return;
        }
        switch (event.keyCode) {
            case SWT.ESC -> {
                forgetTyping();
                refresh();
                ((Text) control).selectAll();
            }
            case SWT.CR, SWT.KEYPAD_CR, SWT.ARROW_DOWN, SWT.ARROW_UP -> {
                event.doit = false;
                if (commit() && !control.isDisposed()) {
                    control.traverse(event.keyCode == SWT.ARROW_UP ? SWT.TRAVERSE_TAB_PREVIOUS : SWT.TRAVERSE_TAB_NEXT);
                }
            }
            case SWT.PAGE_DOWN, SWT.PAGE_UP -> {
                event.doit = false;
                if (commit()) {
                    form.host.page(event.keyCode == SWT.PAGE_UP ? -1 : 1);
                    ((Text) control).selectAll();
                }
            }
            case SWT.F2 -> open();
            default -> {}
        }
    }

    private String text() {
        return switch (control) {
            case Text text -> text.getText();
            case Combo combo -> combo.getText();
            default -> field.choices().get(((Button) control).getSelection() ? 1 : 0);
        };
    }

    private Problem problem() {
        return form.objects.isEmpty()
                ? null
                : field.check(form.draft, form.objects.getFirst(), text()).orElse(null);
    }

    /** Commits what has been typed. Returns false if it is invalid. */
    boolean commit() {
        if (!typed || control.isDisposed()) {
            return true;
        }
        Problem problem = problem();
        try {
            if (problem == null) {
                typed = false;
                form.host.set(form.draft, field, form.objects, text());
            }
        } catch (ProblemException e) {
            problem = e.problem();
            typed = true;
        }
        if (!control.isDisposed()) {
            flag(problem);
            refresh();
        }
        return problem == null;
    }

    void forgetTyping() {
        if (isProposing()) {
            proposals.closeProposalPopup();
        }
        typed = false;
        flag(null);
    }

    private void flag(Problem problem) {
        if (flagged != (problem != null)) {
            flagged = problem != null;
            control.setBackground((flagged ? Theme.ERROR_GROUND : Theme.SURFACE).color());
        }
        form.complain(this, tail, problem);
    }

    void focus() {
        control.setFocus();
    }

    /** The text that all objects share, or null if they differ. */
    private String common() {
        EObject first = form.objects.getFirst();
        Object value = field.value(form.draft, first);
        for (EObject object : form.objects) {
            if (!Objects.equals(value, field.value(form.draft, object))) {
                return null;
            }
        }
        return field.text(form.draft, first);
    }

    void refresh() {
        if (typed || form.objects.isEmpty()) {
            return;
        }
        markOverride();
        String value = common();
        filling = true;
        switch (control) {
            case Text text -> fill(text, value);
            case Combo combo when value == null -> combo.deselectAll();
            case Combo combo -> combo.select(field.choices().indexOf(value));
            case Button box -> {
                box.setGrayed(value == null);
                box.setSelection(value == null || field.choices().indexOf(value) == 1);
            }
            default -> fill((Label) control, value);
        }
        filling = false;
        if (!form.host.canOpen(field)) {
            Widgets.setText(tail, field.unit(form.draft, form.objects.size() == 1 ? form.objects.getFirst() : null));
        }
    }

    private void markOverride() {
        if (overridden
                != (form.draft != null
                        && form.objects.stream().anyMatch(object -> field.isOverridden(form.draft, object)))) {
            overridden = !overridden;
            label.setBackground(overridden ? Theme.NOTICE_GROUND.color() : null);
            label.setToolTipText(
                    overridden ? Alerts.TEXTS.get("overridden") : field.hint().orElse(null));
        }
    }

    private void fill(Text text, String value) {
        if (!text.getText().equals(value == null ? "" : value)) {
            text.setText(value == null ? "" : value);
        }
        String message = value == null ? Alerts.TEXTS.get("various") : "";
        if (!text.getMessage().equals(message)) {
            text.setMessage(message);
        }
        text.setEnabled(!field.isUnique() || form.objects.size() == 1);
    }

    private void fill(Label label, String value) {
        Widgets.setText(label, value == null ? Alerts.TEXTS.get("various") : value);
        boolean stale = field.style() == Field.Style.RESULT && !form.draft.hasCurrentResults();
        Color colour = (stale || value == null ? Theme.MUTED : Theme.TEXT).color();
        if (!colour.equals(label.getForeground())) {
            label.setForeground(colour);
        }
    }
}

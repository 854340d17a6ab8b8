package org.karez.ui.widget;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.karez.editing.Draft;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;

/**
 * A dialog that edits a model as the user types, so that the effect shows. OK keeps that as one step; Cancel reverts
 * it.
 */
public abstract class EditDialog extends ThemedDialog {
    protected final Draft draft;
    private final List<Form> forms = new ArrayList<>();

    protected EditDialog(String title, Draft draft) {
        super(title);
        this.draft = draft;
    }

    protected Form form(Composite parent, List<FieldSection> sections, EObject subject) {
        Form form = new Form(parent, sections, new Form.Host() {
            @Override
            public void set(Draft edited, Field field, List<? extends EObject> objects, String text) {
                enter(field, objects, text);
                refresh();
            }
        });
        form.show(draft, List.of(subject));
        forms.add(form);
        return form;
    }

    protected void enter(Field field, List<? extends EObject> objects, String text) {
        field.set(draft, objects, text);
    }

    /** Shows the model as it is now. */
    protected void refresh() {
        forms.forEach(Form::refresh);
    }

    /** Puts into the model what is still being typed. Returns false if the dialog must stay open. */
    protected boolean commit() {
        return forms.stream().allMatch(Form::commit);
    }

    @Override
    protected void okPressed() {
        if (commit()) {
            super.okPressed();
        }
    }

    @Override
    public boolean close() {
        forms.forEach(Form::clear);
        return super.close();
    }

    @Override
    public boolean ask() {
        return draft.history().attempt(title(), super::ask);
    }
}

package org.karez.ui.reports;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.karez.model.SavedView;
import org.karez.reports.content.Content;

/** A report in a tab beside its model's map. */
public final class ReportEditor extends ParameterEditor {
    static final String ID = "org.karez.ui.reports.editor";

    private ReportPane pane;

    @Override
    public void createPartControl(Composite parent) {
        ReportInput input = (ReportInput) getEditorInput();
        pane = new ReportPane(
                parent,
                input.document(),
                input.type(),
                () -> getSite().getPage().closeEditor(this, false));
    }

    @Override
    public Optional<Content> content() {
        return pane.content();
    }

    @Override
    public void setFocus() {
        pane.setFocus();
    }

    @Override
    void load(SavedView saved) {
        setPartName(saved.getName());
        pane.load(saved);
    }

    @Override
    public void keep() {
        pane.keep().ifPresent(this::setPartName);
    }
}

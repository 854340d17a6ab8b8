package org.karez.ui.reports;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Presentable;

/** A report in a tab beside its model's map. */
public final class ReportEditor extends EditorPart implements Presentable {
    static final String ID = "org.karez.ui.reports.editor";

    private ReportPane pane;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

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
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // File > Save View As does that.
    }
}

package org.karez.ui.reports;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.karez.model.SavedView;
import org.karez.ui.desk.DocumentEditorInput;
import org.karez.ui.desk.PrintablePart;

/** A tab beside a model's map that has nothing of its own to save. */
abstract class ParameterEditor extends EditorPart implements PrintablePart, KeepablePart {
    /** Shows a view or a study that the project has saved. */
    abstract void load(SavedView saved);

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        site.setSelectionProvider(((DocumentEditorInput) input).document().selectionProvider());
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

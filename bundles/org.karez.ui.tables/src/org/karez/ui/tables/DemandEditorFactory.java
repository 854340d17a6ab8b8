package org.karez.ui.tables;

import org.eclipse.core.runtime.IAdapterFactory;
import org.karez.model.Junction;
import org.karez.ui.command.DetailEditor;

/** Gives the workbench the editor of a junction's demands. */
public final class DemandEditorFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object object, Class<T> type) {
        DetailEditor editor = draft -> new DemandDialog(draft, (Junction) object).ask();
        return type.cast(editor);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {DetailEditor.class};
    }
}

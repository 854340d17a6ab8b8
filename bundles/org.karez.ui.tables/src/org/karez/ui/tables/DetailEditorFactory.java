package org.karez.ui.tables;

import org.eclipse.core.runtime.IAdapterFactory;
import org.karez.model.Junction;
import org.karez.model.Pipe;
import org.karez.ui.command.DetailEditor;

/** Gives the workbench the editors of a junction's demands and of a pipe's isolation valves. */
public final class DetailEditorFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object object, Class<T> type) {
        DetailEditor editor = draft -> (object instanceof Pipe pipe
                        ? new IsolationValveDialog(draft, pipe)
                        : new DemandDialog(draft, (Junction) object))
                .ask();
        return type.cast(editor);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {DetailEditor.class};
    }
}

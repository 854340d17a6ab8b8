package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditTarget;

/** Deletes the selection. */
public final class DeleteHandler extends EditActionHandler {
    public DeleteHandler() {
        super(EditTarget.Action.DELETE);
    }

    @Override
    protected boolean appliesTo(Document document) {
        return hasSelection(document);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        SelectionDeleter.delete(document);
    }
}

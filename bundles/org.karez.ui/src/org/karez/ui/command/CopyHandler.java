package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditTarget;

/** Copies the selection. */
public final class CopyHandler extends EditActionHandler {
    public CopyHandler() {
        super(EditTarget.Action.COPY);
    }

    @Override
    protected boolean appliesTo(Document document) {
        return hasSelection(document);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        NetworkClipboard.copy(document);
    }
}

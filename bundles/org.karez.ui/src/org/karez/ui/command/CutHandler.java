package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditTarget;

/** Copies the selection, and then deletes it. */
public final class CutHandler extends EditActionHandler {
    public CutHandler() {
        super(EditTarget.Action.CUT);
    }

    @Override
    protected boolean appliesTo(Document document) {
        return hasSelection(document);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        NetworkClipboard.cut(document);
    }
}

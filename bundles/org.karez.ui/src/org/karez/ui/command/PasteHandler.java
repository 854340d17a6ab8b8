package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditTarget;

/** Adds the elements on the clipboard to the model. */
public final class PasteHandler extends EditActionHandler {
    public PasteHandler() {
        super(EditTarget.Action.PASTE);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        NetworkClipboard.paste(document);
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;

/** Gives the selected elements the properties of the element that was copied. */
public final class PastePropertiesHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return NetworkClipboard.canPasteProperties(document);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        NetworkClipboard.pasteProperties(document);
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;

/** Opens the editor of the selected object, or else the property sheet. */
public final class EditSelectionHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return !document.selection().isEmpty();
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Editors.open(document);
    }
}

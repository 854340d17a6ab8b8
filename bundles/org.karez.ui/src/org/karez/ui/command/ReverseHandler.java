package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.edit.DrawingEdits;
import org.karez.model.Link;
import org.karez.ui.desk.Document;

/** Swaps the start and end nodes of the selected links. */
public final class ReverseHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.selection().stream().anyMatch(Link.class::isInstance);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        DrawingEdits.reverse(document.draft(), document.selected(Link.class));
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.edit.ValveEdits;
import org.karez.model.Pipe;
import org.karez.ui.desk.Document;

/** Gives the selected pipes an isolation valve at each end. */
public final class ValvesAtEndsHandler extends DocumentHandler {
    @Override
    protected boolean appliesTo(Document document) {
        return document.selection().stream().anyMatch(Pipe.class::isInstance);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        ValveEdits.addAtEnds(document.draft(), document.selected(Pipe.class));
    }
}

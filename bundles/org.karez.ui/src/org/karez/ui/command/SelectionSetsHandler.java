package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.query.SelectionSetDialog;

/** Opens the list of selection sets. */
public final class SelectionSetsHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new SelectionSetDialog(document).ask();
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.FindDialog;

/** Opens the dialog that finds a node or a link by its ID. */
public final class FindHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new FindDialog(document).open();
    }
}

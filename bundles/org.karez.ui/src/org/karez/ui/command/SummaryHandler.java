package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.SummaryDialog;

/** Opens the project's title, notes and totals. */
public final class SummaryHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new SummaryDialog(document).ask();
    }
}

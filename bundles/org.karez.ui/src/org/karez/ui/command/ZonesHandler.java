package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ZoneDialog;

/** Opens the list of zones. */
public final class ZonesHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ZoneDialog(document).ask();
    }
}

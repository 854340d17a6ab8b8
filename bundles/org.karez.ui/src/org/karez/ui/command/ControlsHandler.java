package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.io.inp.ControlText;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ControlDialog;

/** Opens the editor of simple controls. */
public final class ControlsHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ControlDialog(document, ControlText.CONTROLS).ask();
    }
}

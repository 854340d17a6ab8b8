package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.io.inp.ControlText;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ControlDialog;

/** Opens the editor of rule-based controls. */
public final class RulesHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ControlDialog(document, ControlText.RULES).ask();
    }
}

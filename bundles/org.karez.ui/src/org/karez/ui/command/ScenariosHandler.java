package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ScenarioSheet;

/** Opens the list of scenarios. */
public final class ScenariosHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ScenarioSheet(document).ask();
    }
}

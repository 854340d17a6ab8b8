package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ProjectDialog;

/** Opens the analysis options. */
public final class AnalysisOptionsHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        ProjectDialog.options(document);
    }
}

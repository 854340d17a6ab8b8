package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ProjectDialog;

/** Opens the project's service limits. */
public final class ServiceLimitsHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        ProjectDialog.limits(document);
    }
}

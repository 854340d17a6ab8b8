package org.karez.ui.reports;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the report builder, and then writes the report if the user asks for that. */
public final class ReportBuilderHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        ReportBuilderDialog dialog = new ReportBuilderDialog(document);
        if (dialog.ask() && dialog.wantsPdf()) {
            WriteReportHandler.write(document);
        }
    }
}

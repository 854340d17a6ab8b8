package org.karez.ui.reports;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.reports.ReportType;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the graph, table or report whose ID is the parameter {@code report}. */
public final class OpenReportHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        ReportMenu.open(document, ReportType.named(event.getParameter("report")));
    }
}

package org.karez.ui.reports.out;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.reports.content.Content;
import org.karez.reports.write.ReportFormat;
import org.karez.ui.desk.Document;

/** Copies what a view shows, in the format in the parameter {@code format}: PNG, SVG, PDF or CSV. */
public final class CopyViewHandler extends OutputHandler {
    @Override
    void output(Document document, Content content, ExecutionEvent event) {
        ContentExporter.copy(content, ReportFormat.valueOf(event.getParameter("format")));
    }
}

package org.karez.ui.reports.out;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Document;

/** Saves what a view shows to a file. */
public final class SaveViewHandler extends OutputHandler {
    public static final String ID = "org.karez.ui.out.save";

    @Override
    void output(Document document, Content content, ExecutionEvent event) {
        ContentExporter.save(document, content);
    }
}

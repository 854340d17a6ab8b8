package org.karez.ui.reports.out;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Document;

/** Shows the pages that a view would print. */
public final class PrintPreviewHandler extends OutputHandler {
    public static final String ID = "org.karez.ui.out.preview";

    @Override
    void output(Document document, Content content, ExecutionEvent event) {
        Printing.layOut(content).ifPresent(pages -> new PreviewDialog(document, content, pages).ask());
    }
}

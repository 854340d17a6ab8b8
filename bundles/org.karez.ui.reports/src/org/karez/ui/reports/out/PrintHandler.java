package org.karez.ui.reports.out;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Document;

/** Prints what a view shows. */
public final class PrintHandler extends OutputHandler {
    @Override
    void output(Document document, Content content, ExecutionEvent event) {
        Printing.layOut(content).ifPresent(pages -> Printing.print(content.title(), pages));
    }
}

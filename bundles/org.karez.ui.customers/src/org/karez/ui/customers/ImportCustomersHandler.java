package org.karez.ui.customers;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Imports customers from a file, and allocates them. */
public final class ImportCustomersHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        LayerDialog.open(document, false);
    }
}

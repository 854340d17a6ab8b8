package org.karez.ui.customers;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Allocates the demands of polygons. */
public final class AllocateByPolygonsHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        LayerDialog.open(document, true);
    }
}

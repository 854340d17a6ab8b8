package org.karez.ui.customers;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.customer.Customers;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Allocates the customers again. */
public final class AllocateCustomersHandler extends DocumentHandler {
    @Override
    protected boolean appliesTo(Document document) {
        return Customers.any(document.network());
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ReallocationDialog(document).show(List.of());
    }
}

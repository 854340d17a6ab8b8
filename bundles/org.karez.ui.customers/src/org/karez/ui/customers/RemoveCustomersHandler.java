package org.karez.ui.customers;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.karez.model.customer.Customers;
import org.karez.model.text.Texts;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Alerts;

/** Removes all customers, with or without their demands. */
public final class RemoveCustomersHandler extends DocumentHandler {
    private static final Texts TEXTS = AllocationDialog.TEXTS;

    @Override
    protected boolean appliesTo(Document document) {
        return Customers.any(document.network());
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        int answer = Alerts.ask(
                TEXTS.get("remove"),
                TEXTS.get("remove.question"),
                TEXTS.get("remove.keep"),
                TEXTS.get("remove.both"),
                IDialogConstants.CANCEL_LABEL);
        if (answer == 0 || answer == 1) {
            document.edit(TEXTS.get("remove"), () -> Customers.removeAll(document.network(), answer == 1));
        }
    }
}

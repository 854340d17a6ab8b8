package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.AttributeListDialog;

/** Opens the list of user attributes. */
public final class AttributesHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new AttributeListDialog(document).ask();
    }
}

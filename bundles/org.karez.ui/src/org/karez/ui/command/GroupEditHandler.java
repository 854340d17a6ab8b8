package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.GroupEditDialog;

/** Opens the dialog that changes one property of many elements. */
public final class GroupEditHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new GroupEditDialog(document).open();
    }
}

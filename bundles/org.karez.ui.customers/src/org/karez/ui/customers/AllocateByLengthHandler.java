package org.karez.ui.customers;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Shares a total demand by pipe length. */
public final class AllocateByLengthHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new LengthDialog(document).show(List.of());
    }
}

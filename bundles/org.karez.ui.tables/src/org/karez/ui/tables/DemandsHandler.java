package org.karez.ui.tables;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.Junction;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the demand categories of the selected junction. */
public final class DemandsHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.only().orElse(null) instanceof Junction;
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new DemandDialog(document.draft(), (Junction) document.only().orElseThrow()).ask();
    }
}

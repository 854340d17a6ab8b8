package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.file.DocumentOpener;

/** Reads the active project's file again, as an edit that can be undone. */
public final class ReloadHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.file().isPresent();
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        DocumentOpener.reload(document);
    }
}

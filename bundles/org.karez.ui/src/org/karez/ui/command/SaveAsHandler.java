package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.file.DocumentSaver;

/** Saves the active project under another name or in another format. */
public final class SaveAsHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        DocumentSaver.saveAs(document);
    }
}

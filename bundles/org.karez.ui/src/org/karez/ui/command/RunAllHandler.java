package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;

/** Simulates every scenario of the active project. */
public final class RunAllHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        DocumentManager.current().commitTyping();
        document.runner().startAll();
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.ui.file.DocumentOpener;

/** Asks for a file, and opens it. */
public final class OpenHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        DocumentOpener.open();
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.ui.file.DocumentOpener;

/** Creates an empty project. */
public final class NewProjectHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        DocumentOpener.createNew();
    }
}

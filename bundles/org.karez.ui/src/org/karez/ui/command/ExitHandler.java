package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.ui.desk.DocumentManager;

/** Closes the window, which asks about unsaved changes first. */
public final class ExitHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        DocumentManager.page().getWorkbenchWindow().getShell().close();
    }
}

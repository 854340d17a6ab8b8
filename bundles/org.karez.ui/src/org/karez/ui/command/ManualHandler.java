package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.ui.help.HelpWindow;
import org.karez.ui.help.Manual;

/** Opens the manual at its first page. */
public final class ManualHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        HelpWindow.open(Manual.FIRST_PAGE);
    }
}

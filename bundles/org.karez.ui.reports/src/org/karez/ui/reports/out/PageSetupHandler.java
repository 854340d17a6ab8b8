package org.karez.ui.reports.out;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.ui.command.WindowHandler;

/** Opens the page setup for printing and for PDF. */
public final class PageSetupHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        PagePreferences.edit();
    }
}

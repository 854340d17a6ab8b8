package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.ui.dialog.AboutDialog;

/** Shows Karez's version and licence. */
public final class AboutHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        new AboutDialog().open();
    }
}

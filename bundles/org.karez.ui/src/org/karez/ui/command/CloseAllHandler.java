package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.workbench.OpenProject;

/** Closes all projects. */
public final class CloseAllHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        DocumentManager.page().closeAllEditors(true);
    }
}

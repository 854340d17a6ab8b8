package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.workbench.OpenProject;

/** Puts the views back in their original places. */
public final class ResetLayoutHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        DocumentManager.page().resetPerspective();
    }
}

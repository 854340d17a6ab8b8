package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.workbench.OpenProject;

/** Gives the active view or editor the whole window, or restores it. */
public final class MaximiseHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        DocumentManager.page().toggleZoom(DocumentManager.page().getActivePartReference());
    }
}

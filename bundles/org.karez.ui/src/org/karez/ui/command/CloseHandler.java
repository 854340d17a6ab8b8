package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.workbench.OpenProject;

/** Closes the tab in front: a report, a study, or a map and with it its project. */
public final class CloseHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        DocumentManager.page().closeEditor(DocumentManager.page().getActiveEditor(), true);
    }
}

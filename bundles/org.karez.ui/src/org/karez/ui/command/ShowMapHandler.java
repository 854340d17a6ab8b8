package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Brings the active project's map to the front. */
public final class ShowMapHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        projects().showMap(project);
    }
}

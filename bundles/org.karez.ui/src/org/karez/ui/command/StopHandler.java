package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Cancels the simulation that is running. */
public final class StopHandler extends OpenProjectHandler {

    @Override
    protected boolean appliesTo(OpenProject project) {
        return project.isRunning();
    }

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        project.cancelRun();
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Simulates the active project. */
public final class RunHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        project.run();
    }
}

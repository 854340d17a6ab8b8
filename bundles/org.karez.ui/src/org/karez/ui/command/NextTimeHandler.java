package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Shows the next reporting time. */
public final class NextTimeHandler extends ClockHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        project.clock().step(1);
    }
}

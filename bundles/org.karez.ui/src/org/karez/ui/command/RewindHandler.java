package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Shows the first reporting time. */
public final class RewindHandler extends ClockHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        project.clock().step(Integer.MIN_VALUE);
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Shows the previous reporting time. */
public final class PreviousTimeHandler extends ClockHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        project.clock().step(-1);
    }
}

package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Starts or pauses the animation of the results. */
public final class PlayHandler extends ClockHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        if (project.clock().isPlaying()) {
            project.clock().stop();
        } else {
            project.clock().play();
        }
    }
}

package org.karez.ui.command;

import org.karez.ui.workbench.OpenProject;

/** The base of the commands that move the clock, which need results of more than one time. */
abstract class ClockHandler extends OpenProjectHandler {
    @Override
    protected final boolean appliesTo(OpenProject project) {
        return project.results().filter(run -> run.periodCount() > 1).isPresent();
    }
}

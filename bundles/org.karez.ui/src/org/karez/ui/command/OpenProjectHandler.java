package org.karez.ui.command;

import java.util.Optional;
import org.eclipse.ui.PlatformUI;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectService;

/** The base of the handlers that act on the active project through the public API alone. */
public abstract class OpenProjectHandler extends CommandHandler<OpenProject> {
    protected static ProjectService projects() {
        return PlatformUI.getWorkbench().getService(ProjectService.class);
    }

    @Override
    protected final Optional<OpenProject> target() {
        return projects().activeProject();
    }
}

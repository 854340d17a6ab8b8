package org.karez.ui.command;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.workbench.OpenProject;

/** Makes the next of the open projects the active one. */
public final class NextProjectHandler extends OpenProjectHandler {

    @Override
    protected boolean appliesTo(OpenProject project) {
        return projects().projects().size() > 1;
    }

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        List<OpenProject> all = projects().projects();
        projects().showMap(all.get((all.indexOf(project) + 1) % all.size()));
    }
}

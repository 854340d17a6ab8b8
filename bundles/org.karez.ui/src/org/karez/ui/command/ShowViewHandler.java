package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Perspective;
import org.karez.ui.workbench.OpenProject;

/** Opens the view whose ID is the parameter {@code view}. Views are hidden while no project is open. */
public final class ShowViewHandler extends OpenProjectHandler {

    @Override
    protected void run(OpenProject project, ExecutionEvent event) {
        Perspective.showView(event.getParameter("view"), true);
    }
}

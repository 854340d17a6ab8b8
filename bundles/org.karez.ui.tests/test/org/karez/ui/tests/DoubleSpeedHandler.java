package org.karez.ui.tests;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.karez.model.Pump;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectService;

/** A plug-in's command on the selected pumps. It doubles their speed, and fails halfway if that is above 3. */
public final class DoubleSpeedHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        OpenProject project = HandlerUtil.getActiveWorkbenchWindow(event)
                .getService(ProjectService.class)
                .activeProject()
                .orElseThrow();
        Pump pump = (Pump) HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        project.edit("Double Speed", () -> {
            pump.setSpeed(2 * pump.getSpeed());
            if (pump.getSpeed() > 3) {
                throw new NoClassDefFoundError("com/example/Gearbox");
            }
        });
        return null;
    }
}

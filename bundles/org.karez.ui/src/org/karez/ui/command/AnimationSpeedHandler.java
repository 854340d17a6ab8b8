package org.karez.ui.command;

import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.ui.desk.Preference;

/** Sets the speed of the animation to the parameter {@code speed}: 0 is slow, 1 normal and 2 fast. */
public final class AnimationSpeedHandler extends WindowHandler implements IElementUpdater {
    private static final String SPEED = "speed";

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        Preference.ANIMATION_PACE.set(event.getParameter(SPEED));
        Commands.refresh(event.getCommand().getId());
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(Preference.ANIMATION_PACE.text().equals(parameters.get(SPEED)));
    }
}

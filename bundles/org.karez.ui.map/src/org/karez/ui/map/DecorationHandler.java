package org.karez.ui.map;

import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Preference;

/** Shows or hides a legend, the time or the overview. The parameter {@code preference} says which. */
public final class DecorationHandler extends MapCommandHandler implements IElementUpdater {
    private static final String PREFERENCE = "preference";

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        Preference preference = Preference.valueOf(event.getParameter(PREFERENCE));
        preference.set(!preference.isOn());
        DocumentManager.current().preferencesChanged();
        Commands.refresh(event.getCommand().getId());
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        if (parameters.get(PREFERENCE) instanceof String name) {
            element.setChecked(Preference.valueOf(name).isOn());
        }
    }
}

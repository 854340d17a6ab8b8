package org.karez.ui.command;

import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.Preference;

/** Switches on or off the run that follows each edit. */
public final class AutomaticRunHandler extends DocumentHandler implements IElementUpdater {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        Preference.AUTOMATIC_RUN.set(!Preference.AUTOMATIC_RUN.isOn());
        Commands.refresh(event.getCommand().getId());
        document.runner().followEdit();
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(Preference.AUTOMATIC_RUN.isOn());
    }
}

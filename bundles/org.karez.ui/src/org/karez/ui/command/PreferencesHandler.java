package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.karez.ui.preference.GeneralPreferencePage;
import org.karez.ui.widget.Alerts;

/** Opens the preference pages of Karez and of its plug-ins. */
public final class PreferencesHandler extends WindowHandler {

    @Override
    protected void run(
            IWorkbench workbench,
            ExecutionEvent
                    event) { // The installer brings pages about stored passwords, which modellers have no use for.
        workbench.getPreferenceManager().remove(GeneralPreferencePage.ID + "/org.eclipse.equinox.security.ui.category");
        PreferencesUtil.createPreferenceDialogOn(Alerts.shell(), GeneralPreferencePage.ID, null, null)
                .open();
    }
}

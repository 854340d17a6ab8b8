package org.karez.ui.command;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Display;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditTarget;

/** Handles several commands. {@code plugin.xml} gives the name of each after the class, as in {@code Handler:save}. */
public abstract class NamedHandler extends AbstractHandler implements IExecutableExtension {
    private String name;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        name = (String) data;
    }

    protected String name() {
        return name;
    }

    /** What the command would do now; null if it cannot be done. The document is null if none is open. */
    protected abstract Runnable action(String command, Document document);

    protected static Runnable when(boolean possible, Runnable action) {
        return possible ? action : null;
    }

    @Override
    public boolean isEnabled() {
        return Display.getCurrent() != null
                && action(name, Desk.current().active().orElse(null)) != null;
    }

    @Override
    public Object execute(ExecutionEvent event) {
        try {
            if (!EditTarget.offer(name)) {
                Desk.current().commitTyping();
                Optional.ofNullable(action(name, Desk.current().active().orElse(null)))
                        .ifPresent(Runnable::run);
            }
        } catch (RuntimeException e) {
            Alerts.failure(e);
        }
        return null;
    }
}

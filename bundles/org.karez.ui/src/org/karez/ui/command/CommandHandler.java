package org.karez.ui.command;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Display;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.Alerts;

/**
 * The base of Karez's handlers. Before a command runs, text that is being typed in a field is committed. If it fails,
 * the user is told why.
 *
 * @param <T> what the command acts on
 */
public abstract class CommandHandler<T> extends AbstractHandler {
    /** What the command would act on now. The command is disabled while this is empty. */
    protected abstract Optional<T> target();

    /** Whether the command applies to its target. Menus and toolbars ask often, so it must be quick. */
    protected boolean appliesTo(T target) {
        return true;
    }

    /** Does the command's work. The event has its parameters. */
    protected abstract void run(T target, ExecutionEvent event);

    @Override
    public boolean isEnabled() {
        return Display.getCurrent() != null && target().filter(this::appliesTo).isPresent();
    }

    @Override
    public Object execute(ExecutionEvent event) {
        try {
            DocumentManager.current().commitTyping();
            target().filter(this::appliesTo).ifPresent(target -> run(target, event));
        } catch (RuntimeException e) {
            Alerts.failure(e);
        }
        return null;
    }
}

package org.karez.ui.command;

import java.util.Optional;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** The base of the handlers whose commands need no open project. */
public abstract class WindowHandler extends CommandHandler<IWorkbench> {
    @Override
    protected final Optional<IWorkbench> target() {
        return Optional.of(PlatformUI.getWorkbench());
    }
}

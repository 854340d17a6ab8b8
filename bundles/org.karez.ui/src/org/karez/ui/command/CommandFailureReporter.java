package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.karez.ui.widget.PluginFailures;

/** Tells the user when the handler of a plug-in's command throws an exception. The platform would only log it. */
final class CommandFailureReporter implements IExecutionListener {
    @Override
    public void postExecuteFailure(String id, ExecutionException failure) {
        String name;
        try {
            name = PlatformUI.getWorkbench()
                    .getService(ICommandService.class)
                    .getCommand(id)
                    .getName();
        } catch (NotDefinedException e) {
            name = id;
        }
        PluginFailures.ofCommand(name, failure);
    }

    @Override
    public void preExecute(String id, ExecutionEvent event) {}

    @Override
    public void postExecuteSuccess(String id, Object result) {}

    @Override
    public void notHandled(String id, NotHandledException exception) {}
}

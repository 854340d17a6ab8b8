package org.karez.ui.widget;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Tells the user that a plug-in's code has failed, and logs the stack trace for the plug-in's authors. */
public final class PluginFailures {
    private PluginFailures() {}

    /** Reports an exception from a listener, naming the plug-in that the listener belongs to. */
    public static void ofListener(Object listener, Throwable failure) {
        Bundle plugin = FrameworkUtil.getBundle(listener.getClass());
        String name = plugin == null ? listener.getClass().getName() : plugin.getSymbolicName();
        report(WidgetFault.LISTENER_FAILED.error(name, failure, logFile()), failure);
    }

    /** Reports an exception from the handler of a command. One that carries a problem is shown as that problem. */
    public static void ofCommand(String name, Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof ProblemException)) {
            cause = cause.getCause();
        }
        showLater(
                cause instanceof ProblemException known
                        ? known.problem()
                        : WidgetFault.COMMAND_FAILED.error(name, cause, logFile()));
    }

    /** Logs a failure, and shows its problem. */
    public static void report(Problem problem, Throwable failure) {
        ILog.get().warn(problem.cause(), failure);
        showLater(problem);
    }

    /** The dialog waits until the event or the edit that is under way has been dealt with. */
    private static void showLater(Problem problem) {
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                Alerts.problem(problem);
            }
        });
    }

    private static String logFile() {
        return Platform.getLogFileLocation().toOSString();
    }
}

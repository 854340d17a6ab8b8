package org.karez.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.karez.extension.Extensions;
import org.karez.model.text.Languages;
import org.karez.model.text.Texts;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.help.HelpWindow;
import org.karez.ui.widget.Theme;
import org.karez.ui.workbench.ProjectService;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Starts the workbench. Arguments that are not options name models to open. */
public final class Application implements IApplication {
    private static final long DRAIN_NANOS = 200_000_000;

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        try {
            boolean restart = run(List.of(arguments).stream()
                    .filter(word -> !word.startsWith("-"))
                    .map(Path::of)
                    .toList());
            return restart ? EXIT_RESTART : EXIT_OK;
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println(new Texts(Application.class).get("noDisplay", e.getMessage()));
            // Otherwise the launcher adds a message of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return 1;
        }
    }

    /**
     * Eclipse delivers some last events from another thread, and logs an error for each that finds the display gone.
     */
    private static void drain(Display display) {
        long end = System.nanoTime() + DRAIN_NANOS;
        while (!display.isDisposed() && System.nanoTime() - end < 0) {
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(DRAIN_NANOS / 20);
            }
        }
    }

    /** Returns when the user has quit: true for a restart, as after installing a plug-in. */
    public static boolean run(List<Path> models) {
        // Before the workbench reads its own extensions, as this installs the jars that were dropped in.
        Extensions.plugins();
        // A saved workbench model would keep the views of removed plug-ins, and titles in the previous language.
        System.setProperty(IWorkbench.CLEAR_PERSISTED_STATE, "true");
        System.setProperty(IWorkbench.PERSIST_STATE, "false");
        // By default SWT lightens a disabled icon, which on a dark background makes it stand out. This makes it fade.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        Display.setAppName("Karez");
        Theme.styleGtk();
        Display display = PlatformUI.createDisplay();
        // The workbench's service locators and dependency injection both find OSGi services.
        ServiceRegistration<ProjectService> service = FrameworkUtil.getBundle(Application.class)
                .getBundleContext()
                .registerService(ProjectService.class, new DocumentManager(display), null);
        try {
            Window.setDefaultOrientation(Languages.isRightToLeft() ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
            Theme.prepare(display);

            HelpWindow.install(display);
            return PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(models))
                    == PlatformUI.RETURN_RESTART;
        } finally {
            service.unregister();
            drain(display);
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // The workbench ends with its window, and unsaved work has its recovery copies.
    }
}

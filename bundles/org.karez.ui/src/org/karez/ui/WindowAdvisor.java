package org.karez.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.DocumentEditorInput;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Perspective;
import org.karez.ui.desk.Preference;
import org.karez.ui.view.StatusBar;
import org.karez.ui.view.WelcomePage;
import org.karez.ui.widget.Theme;

/** The one window: its size, its title, its status bar, and which model is the active one. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Texts TEXTS = new Texts(WindowAdvisor.class);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(new org.eclipse.swt.graphics.Point(
                Math.min(Preference.WINDOW_WIDTH.whole(), screen.width),
                Math.min(Preference.WINDOW_HEIGHT.whole(), screen.height)));
        configurer.setShowPerspectiveBar(false);
        configurer.setShowProgressIndicator(false);
        configurer.setTitle("Karez");
        Theme.apply();
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            @Override
            protected void fillStatusLine(IStatusLineManager statusLine) {
                statusLine.add(new StatusBar());
            }
        };
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        shell.setImages(Window.getDefaultImages());
        shell.setMinimumSize(800, 520);

        shell.setMaximized(Preference.WINDOW_MAXIMISED.isOn());
        DocumentManager documentManager = DocumentManager.current();
        documentManager.listen(shell, notice -> {
            if (notice.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.MODEL, DocumentEvent.Kind.FILE)) {
                getWindowConfigurer()
                        .setTitle(documentManager
                                .active()
                                .map(document -> TEXTS.get(
                                        document.isDirty() ? "title.dirty" : "title",
                                        Scenarios.titled(document.name(), document.network())))
                                .orElse("Karez"));
            }
        });
        followProblems(documentManager, shell);
        shell.addListener(SWT.Resize, event -> fitBottom(shell));
        Commands.follow(window);
        new WelcomePage((Control)
                window.getService(MWindow.class).getChildren().getFirst().getWidget());
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                partActivated(part);
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor
                        && editor.getEditorInput() instanceof DocumentEditorInput input) {
                    documentManager.activate(input.document());
                }
                later(
                        shell,
                        part.getId().equals(Perspective.PROBLEMS) ? Perspective::fitProblems : Perspective::fitBottom);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                fitBottom(shell);
            }
        });
    }

    @Override
    public boolean preWindowShellClose() {
        DocumentManager.current().commitTyping();
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Preference.WINDOW_MAXIMISED.set(shell.getMaximized());
        if (!shell.getMaximized()) {
            Preference.WINDOW_WIDTH.set(shell.getSize().x);
            Preference.WINDOW_HEIGHT.set(shell.getSize().y);
        }
        return true;
    }

    /** The room for problems is decided when a model comes to the front, at its first check, and after each run. */
    private static void followProblems(DocumentManager documentManager, Shell shell) {
        AtomicBoolean unchecked = new AtomicBoolean();
        documentManager.listen(shell, notice -> {
            if (notice.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.MODEL)) {
                unchecked.set(notice.is(DocumentEvent.Kind.DOCUMENT));
            }
            boolean ran = notice.is(DocumentEvent.Kind.RUN)
                    && !Preference.AUTOMATIC_RUN.isOn()
                    && documentManager
                            .active()
                            .filter(document -> !document.isRunning())
                            .isPresent();
            if (ran || (unchecked.get() && notice.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.PROBLEMS))) {
                later(shell, Perspective::fitProblems);
            }
        });
    }

    private static void fitBottom(Shell shell) {
        later(shell, Perspective::fitBottom);
    }

    /** Runs some work once the workbench has done with its parts. */
    private static void later(Shell shell, Runnable work) {
        shell.getDisplay().asyncExec(() -> {
            if (!shell.isDisposed()
                    && !PlatformUI.getWorkbench().isClosing()
                    && PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0) {
                work.run();
            }
        });
    }
}

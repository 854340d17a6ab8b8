package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.karez.ui.Application;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.file.DocumentOpener;

/**
 * Starts the workbench once, clears it after each test, and closes it after the last. A test fails if any error is
 * logged.
 */
final class Workbench implements BeforeEachCallback, AfterTestExecutionCallback {
    static final Path ROOT = Path.of(System.getProperty("karez.root"));
    private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();

    /** JUnit closes it after the last test, while the OSGi framework is still up. */
    private record Running(Thread ui) implements AutoCloseable {
        static Running start() {
            Platform.addLogListener((status, plugin) -> {
                if (status.matches(IStatus.ERROR)) {
                    ERRORS.add(status);
                }
            });
            Thread ui = Thread.ofPlatform().name("UI").daemon().start(() -> Application.run(List.of()));
            while (ui.isAlive()
                    && (!PlatformUI.isWorkbenchRunning()
                            || PlatformUI.getWorkbench().isStarting())) {
                Screen.pause(50);
            }
            return new Running(ui);
        }

        @Override
        public void close() throws InterruptedException {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> PlatformUI.getWorkbench().close());
            assertTrue(ui.join(Duration.ofMinutes(1)), "The workbench does not close");
            assertEquals(List.of(), ERRORS);
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> Running.start());
        Screen.expectFront(null);
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            Screen.photograph(ROOT.resolve(
                    "target/failures/" + context.getRequiredTestMethod().getName() + ".png"));
            User.press("Escape", "Escape");
        }
        for (int i = 0; i < 5 && Screen.read(() -> !Screen.front().equals(Screen.window())); i++) {
            Screen.run(() -> Screen.front().dispose());
            Screen.settle();
        }
        Screen.run(() -> DocumentManager.page().closeAllEditors(false));
        Screen.expectText("Examples");
        List<IStatus> logged = List.copyOf(ERRORS);
        ERRORS.clear();
        assertEquals(List.of(), logged);
    }

    /** Opens a copy of an example, as if it had been named on the command line. */
    static Path open(String example, Path folder) throws IOException {
        return open(Files.copy(ROOT.resolve("examples/" + example), folder.resolve(example)));
    }

    static Path open(Path file) {
        Screen.run(() -> DocumentOpener.open(file));
        Screen.expect(
                file.getFileName() + " \u2013 Karez", () -> Screen.window().getText());
        Screen.expectFront(null);
        return file;
    }

    /** For the manual, which takes its pictures from {@code target/screenshots}. */
    static void photograph(String name) {
        Screen.photograph(ROOT.resolve("target/screenshots/" + name + ".png"));
    }
}

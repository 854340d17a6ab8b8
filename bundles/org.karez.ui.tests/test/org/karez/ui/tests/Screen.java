package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;

/** Reads the workbench's widgets from a test's thread. */
final class Screen {
    private static final long PATIENCE_SECONDS = 20;

    private Screen() {}

    static <T> T read(Supplier<T> reading) {
        AtomicReference<T> result = new AtomicReference<>();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
            try {
                result.set(reading.get());
            } catch (RuntimeException | AssertionError e) {
                failure.set(e);
            }
        });
        if (failure.get() != null) {
            throw new AssertionError(failure.get());
        }
        return result.get();
    }

    static void run(Runnable work) {
        read(() -> {
            work.run();
            return null;
        });
    }

    static void pause(long milliseconds) {
        LockSupport.parkNanos(milliseconds * 1_000_000);
    }

    /** Waits until a value, read on the UI thread, is the one expected. */
    static <T> void expect(T expected, Supplier<T> actual) {
        long end = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000;
        while (!shows(expected, actual) && System.nanoTime() < end) {
            pause(15);
        }
        assertEquals(expected, read(actual));
    }

    /** What is read may not exist yet. If it never does, the last reading reports that. */
    private static <T> boolean shows(T expected, Supplier<T> actual) {
        try {
            return Objects.equals(expected, read(actual));
        } catch (AssertionError notYet) {
            return false;
        }
    }

    /** Waits until the workbench has dealt with all input, and takes more. */
    static void settle() {
        do {
            pause(25);
        } while (read(Screen::isBusy));
        run(() -> {});
    }

    /** The UI thread starts the thread that works while input is blocked. */
    private static boolean isBusy() {
        Thread[] threads = new Thread[Thread.activeCount() + 10];
        return Stream.of(threads)
                .limit(Thread.enumerate(threads))
                .anyMatch(thread -> thread.getName().equals("ModalContext"));
    }

    static Shell window() {
        return DocumentManager.page().getWorkbenchWindow().getShell();
    }

    /** The dialog on top, or else the window. */
    static Shell front() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
                .reduce((one, other) -> depth(one) > depth(other) ? one : other)
                .orElseThrow();
    }

    private static int depth(Control shell) {
        return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
    }

    /** Waits until the dialog of a title, or for null the window, is in front and has the keyboard. */
    static void expectFront(String title) {
        expect(
                title == null ? "the window" : title,
                () -> !front().equals(Display.getCurrent().getActiveShell())
                        ? "an inactive " + front().getText()
                        : front().equals(window()) ? "the window" : front().getText());
        settle();
    }

    static Document document() {
        return DocumentManager.current().active().orElseThrow();
    }

    static Network network() {
        return document().network();
    }

    static Node node(String id) {
        return (Node) document().draft().ids().find(Literals.NODE, id);
    }

    static Link link(String id) {
        return (Link) document().draft().ids().find(Literals.LINK, id);
    }

    static List<String> selection() {
        return document().selection().stream().map(Category::titleOf).toList();
    }

    /** The visible controls of the front window. */
    static <T> List<T> all(Class<T> kind) {
        return controlsIn(front())
                .filter(Control::isVisible)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static Stream<Control> controlsIn(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control), Stream.of(parent.getChildren()).flatMap(Screen::controlsIn))
                : Stream.of(control);
    }

    /** Waits for one. */
    static <T> T find(Class<T> kind, Predicate<T> test) {
        expect(kind.getSimpleName(), () -> all(kind).stream().anyMatch(test) ? kind.getSimpleName() : "no such widget");
        return read(() -> all(kind).stream().filter(test).findFirst().orElseThrow());
    }

    static Control field(String key) {
        return find(
                Control.class,
                control ->
                        control.getData() instanceof Field field && field.key().equals(key));
    }

    static Canvas map() {
        return find(Canvas.class, canvas -> canvas.getClass() == Canvas.class && canvas.getSize().x > 300);
    }

    /** Waits for a label that has a text in it. */
    static void expectText(String part) {
        find(
                Control.class,
                control -> (control instanceof Label label
                                ? label.getText()
                                : control instanceof CLabel other ? other.getText() : "")
                        .contains(part));
    }

    /** The colour, as 0xRRGGBB, that the screen has at a place. */
    static int colourAt(Point place) {
        Image image = new Image(Display.getCurrent(), 1, 1);
        GC gc = new GC(Display.getCurrent());
        gc.copyArea(image, (int) place.x(), (int) place.y());
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        RGB colour = data.palette.getRGB(data.getPixel(0, 0));
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }

    static void photograph(Path file) {
        pause(400);
        run(() -> {
            Display display = Display.getCurrent();
            Rectangle area = window().getBounds().intersection(display.getBounds());
            int menu = window().toDisplay(0, 0).y - 26;
            Image image = new Image(display, area.width - 8, window().getClientArea().height + 26);
            GC gc = new GC(display);
            gc.copyArea(image, window().toDisplay(0, 0).x, menu);
            gc.dispose();
            ImageLoader saver = new ImageLoader();
            saver.data = new ImageData[] {image.getImageData()};
            file.getParent().toFile().mkdirs();
            saver.save(file.toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }
}

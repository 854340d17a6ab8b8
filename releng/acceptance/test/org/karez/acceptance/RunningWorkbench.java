package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The desktop archive's workbench on the virtual screen. It is worked with real input, and seen as a user sees it. */
final class RunningWorkbench implements AutoCloseable {
    private static final int TRIES = 300;

    private final Shell shell;
    private final Process process;

    RunningWorkbench(Shell shell, Path model) throws IOException {
        this.shell = shell;
        process = shell.builder(Product.WORKBENCH.folder().resolve("karez"), "desktop", model)
                .inheritIO()
                .start();
    }

    /** Waits until a reading is the one expected. */
    static <T> void expect(T expected, Callable<T> reading) throws Exception {
        for (int tries = 0; tries < TRIES && !expected.equals(reading.call()); tries++) {
            Thread.sleep(200);
        }
        assertThat(reading.call()).isEqualTo(expected);
    }

    String title() throws IOException, InterruptedException {
        return shell.attempt("xdotool", "getactivewindow", "getwindowname")
                .out()
                .strip();
    }

    /** Each as xdotool names it, such as ctrl+z. */
    void press(String... keys) throws IOException, InterruptedException {
        for (String key : keys) {
            shell.run("xdotool", "key", key, "sleep", 0.6);
        }
    }

    void click(Point at, int button) throws IOException, InterruptedException {
        shell.run("xdotool", "mousemove", at.x, at.y, "sleep", 0.3, "click", button, "sleep", 1);
    }

    private static BufferedImage screen() throws AWTException {
        return new Robot()
                .createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
    }

    /** The pixels that have exactly one colour, given as 0xRRGGBB, row by row. */
    List<Point> pixelsOf(int colour) throws AWTException {
        BufferedImage screen = screen();
        int width = screen.getWidth();
        int[] pixels = screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width);
        return IntStream.range(0, pixels.length)
                .filter(i -> (pixels[i] & 0xffffff) == colour)
                .mapToObj(i -> new Point(i % width, i / width))
                .toList();
    }

    /**
     * Waits until the screen has a colour, and returns the middle of its topmost patch of up to 50 pixels in height.
     */
    Point find(int colour) throws Exception {
        expect(false, () -> pixelsOf(colour).isEmpty());
        List<Point> pixels = pixelsOf(colour);
        Rectangle patch = new Rectangle(pixels.getFirst());
        pixels.stream().filter(pixel -> pixel.distance(pixels.getFirst()) < 50).forEach(patch::add);
        return new Point((int) patch.getCenterX(), (int) patch.getCenterY());
    }

    /** All the text of the field that has the keyboard, by way of the clipboard. */
    String focusedText() throws IOException, InterruptedException {
        press("ctrl+a", "ctrl+c");
        try {
            return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException e) {
            return "";
        }
    }

    /** Leaves a picture of the screen in {@code target/screenshots}. */
    void photograph(String name) throws AWTException, IOException {
        ImageIO.write(
                screen(),
                "png",
                Files.createDirectories(Shell.ROOT.resolve("target/screenshots"))
                        .resolve(name + ".png")
                        .toFile());
    }

    /** Quits as a user does. There must be no unsaved changes. */
    void quit() throws Exception {
        press("ctrl+q");
        expect(false, process::isAlive);
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(each -> each.onExit().join());
    }
}

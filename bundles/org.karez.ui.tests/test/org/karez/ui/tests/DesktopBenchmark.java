package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.karez.model.geometry.Point;

/**
 * Times the workbench from the arrival of real input to the end of the frame that shows its effect. It is run by name.
 */
@ExtendWith(Workbench.class)
class DesktopBenchmark {
    private static final int ROUNDS = Integer.getInteger("karez.rounds", 20);

    private volatile int awaited;
    private volatile long began;
    private volatile long ended;

    @Test
    void measure() {
        // As long as it takes to read the welcome page and choose.
        Screen.pause(5000);
        Screen.run(this::listen);
        Path network = Path.of(System.getProperty("karez.network"));
        User.press("ctrl+o");
        User.giveFile("Open a Model", network);
        Screen.expect(true, () -> ended > 0);
        Screen.pause(500);
        System.out.printf("Opening %s as the first model: %.2f s%n", network.getFileName(), (ended - began) / 1e9);
        assertTrue(ended > began);
        Workbench.photograph("benchmark-network");
        Screen.expectFront(null);
        stepTime();
        User.press("ctrl+w");

        Workbench.open(Path.of(System.getProperty("karez.streets")));
        User.press("F5");
        while (Screen.read(() -> Screen.document().runner().isRunning())) {
            Screen.pause(200);
        }
        Screen.expectText("Results are current");
        User.clickTab("Tables");
        User.press("ctrl+1");
        Screen.pause(3000);
        Workbench.photograph("benchmark-streets");
        System.out.println("100,000 pipes, coloured by results. Median and slowest of " + ROUNDS + ", in ms:");
        navigate();
        edit();
    }

    private void stepTime() {
        User.press("F5");
        Screen.expect(true, () -> Screen.document().runner().isRunning());
        while (Screen.read(() -> Screen.document().runner().isRunning())) {
            Screen.pause(200);
        }
        User.press("ctrl+1");
        Screen.pause(3000);
        System.out.println("That network, coloured by results. Median and slowest of " + ROUNDS + ", in ms:");
        time("Step the time", SWT.KeyDown, round -> User.press("period"));
        User.menu("mcf");
        Screen.pause(3000);
        time("The same, with contours", SWT.KeyDown, round -> User.press("comma"));
        Workbench.photograph("benchmark-contours");
    }

    private void navigate() {
        Point middle = User.at(Screen.map(), 500, 220);
        time("Pan, whole network", SWT.KeyDown, round -> User.press(round % 2 == 0 ? "Left" : "Right"));
        time("Zoom, whole network", SWT.MouseWheel, round -> User.click(middle, round % 2 == 0 ? 4 : 5, 1));
        time("Zoom, in to single streets", SWT.MouseWheel, round -> User.click(middle, 4, 1));
        User.press("f");
    }

    private void edit() {
        time("Select", SWT.MouseUp, round -> User.click(User.at(Screen.map(), 350 + 14 * round, 100 + 11 * round)));
        time("Select all", SWT.KeyDown, round -> {
            User.press("Escape");
            Screen.pause(200);
            arm();
            User.press("ctrl+a");
        });
        User.press("Escape");
        Screen.run(() -> Screen.document().select(List.of(Screen.link("P50000"))));
        time("Edit a diameter", SWT.KeyDown, round -> {
            User.fill("diameter", String.valueOf(101 + round));
            arm();
            User.press("Return");
        });
        User.press("ctrl+1");
        time("Undo that", SWT.KeyDown, round -> User.press("ctrl+z"));
        User.press("j");
        time(
                "Add a junction",
                SWT.MouseUp,
                round -> User.click(User.at(Screen.map(), 60 + 20 * (round % 4), 60 + 20 * (round / 4))));
        time("Undo that", SWT.KeyDown, round -> User.press("ctrl+z"));
        User.press("s");
        Screen.run(() -> Screen.document().select(List.of(Screen.node("J25000"))));
        Point node = User.onNode("J25000");
        time("Move a node", SWT.MouseUp, round -> {
            Point other = new Point(node.x() + 30, node.y());
            User.drag(round % 2 == 0 ? node : other, round % 2 == 0 ? other : node);
        });
    }

    private void arm() {
        ended = 0;
        began = 0;
    }

    private void time(String what, int input, IntConsumer action) {
        awaited = input;
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            arm();
            action.accept(round);
            Screen.expect(true, () -> ended > 0);
            times[round] = (ended - began) / 1e6;
            Screen.pause(250);
        }
        Arrays.sort(times);
        System.out.printf("  %-28s %5.0f %5.0f%n", what, times[ROUNDS / 2], times[ROUNDS - 1]);
    }

    /** Opening is timed from the moment that the file dialog returns, which is when its folder is noted. */
    private void listen() {
        Display display = Display.getCurrent();
        InstanceScope.INSTANCE
                .getNode("org.karez.ui")
                .addPreferenceChangeListener(change -> began = began == 0 ? System.nanoTime() : began);
        display.addListener(SWT.PreEvent, event -> {
            if (event.detail == awaited && awaited != 0 && ended == 0) {
                began = System.nanoTime();
            }
        });
        display.addFilter(SWT.Paint, event -> {
            if (began != 0 && event.widget.getClass() == Canvas.class && event.width > 300) {
                display.asyncExec(() -> ended = ended == 0 && began != 0 ? System.nanoTime() : ended);
            }
        });
    }
}

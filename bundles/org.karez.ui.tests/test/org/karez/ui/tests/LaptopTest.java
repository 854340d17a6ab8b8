package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;

/** What the workbench shows with its defaults, in the window that a screen of 1366 by 768 has room for. */
@ExtendWith(Workbench.class)
class LaptopTest {
    @TempDir
    Path folder;

    private Rectangle before;

    @BeforeEach
    void shrink() {
        before = Screen.read(() -> Screen.window().getBounds());
        Screen.run(() -> Screen.window().setSize(1366, 728));
    }

    @AfterEach
    void restore() {
        Screen.run(() -> Screen.window().setSize(before.width, before.height));
        Screen.settle();
    }

    @Test
    void theMapKeepsItsRoomAndItsToolsAndTablesTheirHeadings() throws IOException {
        Workbench.open("town.inp", folder);
        Canvas map = Screen.map();
        Screen.expect(true, () -> map.getSize().y > 450);
        Results.run();
        Results.open("balance");
        Screen.expect(true, () -> map.getSize().y > 300 && map.getSize().y < 400);
        Screen.expect(
                true,
                () -> Screen.all(ToolBar.class).stream()
                        .filter(bar -> (bar.getStyle() & SWT.VERTICAL) != 0)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .map(ToolItem::getBounds)
                        .allMatch(tool -> tool.y >= 0 && tool.y + tool.height <= map.getSize().y));

        User.press("alt+s");
        Screen.pause(300);
        User.press("Home", "Return");
        User.clickButton("Start");
        Screen.expectText("Each hydrant in turn");
        Screen.run(() -> {
            NatTable hydrants = Screen.all(NatTable.class).getFirst();
            Control page = Stream.iterate((Control) hydrants, Control::getParent)
                    .filter(ScrolledComposite.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            assertTrue(hydrants.getPreferredHeight() > page.getSize().y, "The rows need more than the page's height");
            assertTrue(hydrants.getSize().y < page.getSize().y, "They scroll under their headings");
        });
    }

    @Test
    void limitsTheStartDateAndTheMapsVariablesAreSetAndSaved() throws IOException {
        Path file = folder.resolve("town.karez");
        Formats.named("karez")
                .write(Project.open(Workbench.ROOT.resolve("examples/town.inp")).network(), null, file, Arguments.NONE);
        Workbench.open(file);
        Results.run();
        User.menu("pm", "Service Limits");
        User.fill("limit.MINIMUM_PRESSURE", "90\t");
        Screen.expectText("would not be below the maximum");
        User.fill("limit.MINIMUM_PRESSURE", "35\t");
        User.answer("OK");
        Screen.expect(35.0, () -> Results.map().nodes().legend().breaks()[1]);

        Screen.run(() -> Screen.document().select(List.of(Screen.network().getTimes())));
        User.fill("startDate", "2026-02-30\n");
        Screen.expectText("is not a date");
        User.fill("startDate", "2026-02-28\n");
        Screen.expectText("2026-02-28 00:00");

        User.choose(Results.choice("The variable that colours the links"), "Velocity");
        User.press("ctrl+s");
        Screen.expect(false, () -> Screen.document().isDirty());
        User.press("ctrl+w");
        Screen.expectText("Examples");
        Workbench.open(file);
        Results.run();
        Screen.expect("Velocity (m/s)", () -> Results.map().links().title());
        assertEquals(35.0, Screen.read(() -> Results.map().nodes().legend().breaks()[1]));
    }

    @Test
    void noJobWaitsToWriteTheWorkbenchsStateIntoTheCurrentFolder() {
        assertFalse(Stream.of(Job.getJobManager().find(null))
                .anyMatch(job -> job.getName().contains("Auto-Save")));
    }
}

package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Pump;
import org.karez.model.geometry.Point;

@ExtendWith(Workbench.class)
class ContextMenusTest {
    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Workbench.open("tutorial.inp", folder);
    }

    private static Pump pump() {
        return (Pump) Screen.link("9");
    }

    private static List<String> itemsAt(Point place) {
        return Menus.dismiss(Menus.contextMenuAt(place));
    }

    @Test
    void theMapOffersWhatAppliesToTheElementUnderThePointer() {
        assertEquals(
                List.of("Paste", "Save View in Project\u2026", "Copy as Image", "Zoom to Fit", "Map Options\u2026"),
                itemsAt(User.at(Screen.map(), 20, 20)));
        Menu menu = Menus.contextMenuAt(User.onNode("4"));
        Menu shown = menu;
        Workbench.photograph("context-menu");
        assertEquals(
                List.of(
                        "Edit\u2026",
                        "Demands\u2026",
                        "Cut",
                        "Copy",
                        "Paste",
                        "Delete",
                        "Convert to Reservoir",
                        "Convert to Tank",
                        "Graph over Time",
                        "Trace Network",
                        "Save View in Project\u2026",
                        "Copy as Image",
                        "Zoom to Selection",
                        "Zoom to Fit",
                        "Map Options\u2026"),
                Menus.labels(menu).stream()
                        .filter(label -> !label.equals("Paste Properties"))
                        .toList());
        Screen.expect(true, () -> Stream.of(shown.getItems()).allMatch(MenuItem::getEnabled));
        Menus.pick(menu, "Demands\u2026");
        Screen.expectFront("Demands of Junction 4");
        User.answer("Cancel");

        menu = Menus.contextMenuAt(User.onLink("2", 0.3));
        assertTrue(
                Menus.labels(menu).containsAll(List.of("Split Here", "Reverse", "Split in Half", "Convert to Pump")));
        assertFalse(Menus.labels(menu).contains("Convert to Pipe"));
        Menus.pick(menu, "Convert to Valve");
        Screen.expect(List.of("Valve 2"), Screen::selection);
        Menu convert = Menus.submenu("en");
        assertEquals(List.of("Convert to Pipe", "Convert to Pump"), Menus.labels(convert));
        Menus.pick(convert, "Convert to Pipe");
        Screen.expect(List.of("Pipe 2"), Screen::selection);
    }

    @Test
    void aPluginsItemsAppearInTheMenusThatItNamesAndOnlyForItsKindOfElement() {
        assertFalse(itemsAt(User.onNode("4")).contains("Double Speed"));
        expectPluginItems("map", User.onLink("9", 0.5));
        expectPluginItems("browser", User.row("Pump 9"));
        User.clickTab("Tables");
        User.click(User.cell(1, 1));
        expectPluginItems("tables", User.cell(1, 1));
        User.fill("headCurve", "");
        User.press("Return");
        User.clickTab("Problems");
        expectPluginItems("problems", User.row("Pump \"9\""));
    }

    private static void expectPluginItems(String menu, Point place) {
        assertEquals(
                List.of("Double Speed", "Only in " + menu),
                itemsAt(place).stream()
                        .filter(label -> label.matches("Double Speed|Only in .*"))
                        .toList());
    }

    @Test
    void aPluginsEditIsOneStepAndIsRolledBackIfItFails() {
        Menus.pick(Menus.contextMenuAt(User.onLink("9", 0.5)), "Double Speed");
        Screen.expect(2.0, () -> pump().getSpeed());

        // Not from the menu, as the platform would log that failure as an error, which fails the build.
        Screen.run(() -> assertThrows(
                ExecutionException.class,
                () -> PlatformUI.getWorkbench()
                        .getService(IHandlerService.class)
                        .executeCommand("org.karez.ui.tests.doubleSpeed", null)));
        Screen.expectText("The command \"Double Speed\" failed: java.lang.NoClassDefFoundError: com/example/Gearbox");

        User.answer("OK");
        Screen.expect(2.0, () -> pump().getSpeed());

        Menus.pick(Menus.submenu("e"), "Undo Double Speed");
        Screen.expect(1.0, () -> pump().getSpeed());
        Screen.expect(false, () -> Screen.document().isDirty());
    }
}

package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.geometry.Point;
import org.karez.simulation.variables.Variables;

@ExtendWith(Workbench.class)
class MapLayersTest {
    @TempDir
    Path folder;

    @BeforeEach
    void showThePluginsLayer() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Menu layers = Menus.submenu("my");
        assertEquals(
                List.of(
                        "IDs and Values",
                        "Labels",
                        "Doubts",
                        "Isolation Valves and Hydrants",
                        "Network",
                        "Customers",
                        "High Pressure",
                        "Zones",
                        "Contours",
                        "Backdrop",
                        "Base Map"),
                Menus.labels(layers));
        Menus.pick(layers, "High Pressure");
    }

    private static void expectMarked(String node, boolean marked) {
        Point at = User.onNode(node);
        Screen.expect(marked, () -> Screen.colourAt(new Point(at.x() - 8, at.y() - 8)) == HighPressureLayer.GREEN);
    }

    private static double pressureAt(String node) {
        return Screen.document().moment().orElseThrow().value(Variables.PRESSURE, Screen.node(node));
    }

    private String savedView() throws IOException {
        Path file = folder.resolve("map.svg");
        User.press("ctrl+1", "ctrl+shift+e");
        User.giveFile("Save View As", file);
        Screen.expect(true, () -> Files.exists(file));
        Screen.expectFront(null);
        return Files.readString(file);
    }

    @Test
    void aPluginsLayerFollowsTheResultsAndTheClockAndIsInTheSavedView() throws IOException {
        expectMarked("2", false);
        Results.run();
        // Nothing but the layer then changes with the time.
        User.choose(Results.choice("The variable that colours the nodes"), "Plain");
        User.choose(Results.choice("The variable that colours the links"), "Plain");
        Set<Boolean> seen = new HashSet<>();
        for (int hour = 0; hour < 24; hour += 3) {
            long time = 3600L * hour;
            Screen.run(() -> Screen.document().clock().showNear(time));
            boolean high = Screen.read(() -> pressureAt("3") > 30);
            seen.add(high);
            expectMarked("3", high);
        }
        assertEquals(Set.of(true, false), seen);
        Workbench.photograph("layer");

        String svg = savedView();
        assertTrue(svg.contains("High at 2") && svg.contains("#00c853") && svg.contains("Source"), svg);
    }

    @Test
    void switchingALayerCanBeUndoneAndTheProjectRemembersIt() {
        Results.run();
        expectMarked("2", true);
        User.press("ctrl+z");
        expectMarked("2", false);
        User.press("ctrl+y");
        Menus.pick(Menus.submenu("my"), "Labels");
        User.press("ctrl+s");
        User.clickButton("Save as Project\u2026");
        User.giveFile("Save As", folder.resolve("layers.karez"));
        Screen.expect("layers.karez \u2013 Karez", () -> Screen.window().getText());
        Screen.expectFront(null);
        User.press("ctrl+w");

        Workbench.open(folder.resolve("layers.karez"));
        Results.run();
        expectMarked("2", true);
        Menu layers = Menus.submenu("my");
        Screen.expect(
                List.of(true, false, true, true, true, true, true, true, true, true, true),
                () -> Stream.of(layers.getItems()).map(MenuItem::getSelection).toList());
        User.press("Escape", "Escape");
    }

    @Test
    void aLayerThatFailsIsNamedOnTheMapWhichGoesOnWorking() throws IOException {
        Results.run();
        User.click(User.onNode("7"));
        User.fill("elevation", "-5\n");
        User.click(User.onNode("4"));
        Screen.expect(List.of("Junction 4"), Screen::selection);
        Workbench.photograph("layer-failed");
        Point corner = User.at(Screen.map(), 10, 18);
        Screen.expect(
                true,
                () -> IntStream.range(0, 60)
                        .map(right -> Screen.colourAt(new Point(corner.x() + right, corner.y())))
                        .anyMatch(colour -> (colour >> 16) - (colour & 0xff) > 80));

        String svg = savedView();
        assertTrue(svg.contains("High Pressure") && svg.contains("org.karez.ui.tests") && svg.contains("Source"), svg);
    }
}

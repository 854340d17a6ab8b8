package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.model.MapUnits;
import org.karez.model.Pipe;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Preference;

@ExtendWith(Workbench.class)
class WindowTest {
    @TempDir
    Path folder;

    /** Of the menu that is reached by some labels. */
    private static List<String> entries(String... path) {
        Menu menu = Screen.window().getMenuBar();
        for (String label : path) {
            menu = Stream.of(menu.getItems())
                    .filter(item -> textOf(item).equals(label))
                    .findFirst()
                    .orElseThrow()
                    .getMenu();
            menu.notifyListeners(SWT.Show, new Event());
        }
        return Stream.of(menu.getItems())
                .map(WindowTest::textOf)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String textOf(MenuItem item) {
        return item.getText().replace("&", "").replaceFirst("\t.*", "");
    }

    @Test
    void theMenusAreKarezsOwnAndOfferEveryFormat() {
        User.click(User.row("Small town"));
        Screen.expect("town.inp \u2013 Karez", () -> Screen.window().getText());
        Screen.expect(
                List.of("File", "Edit", "Map", "Project", "Results", "Studies", "Window", "Help"), WindowTest::entries);
        Screen.expect(
                List.of("Manual", "Check for Updates", "Install New Software...", "About Karez"),
                () -> entries("Help"));
        assertTrue(Formats.all().size() >= 14);
        Screen.expect(
                Formats.all().stream()
                        .filter(Format::canRead)
                        .map(format -> format.name() + "\u2026")
                        .toList(),
                () -> entries("File", "Import"));
        Screen.expect(
                Formats.all().stream()
                        .filter(Format::canWrite)
                        .map(format -> format.name() + "\u2026")
                        .toList(),
                () -> entries("File", "Export"));
        User.menu("ha", "About Karez");
        Screen.expectText("Karez 0.");
        User.answer("Close");
        User.menu("ps", "Project Summary");
        User.press("ctrl+a");
        User.type("Anytown");
        Workbench.photograph("summary");
        User.answer("OK");
        Screen.expect("Anytown", () -> Screen.network().getTitle().getFirst());
    }

    private static void pick(String letters, Predicate<Format> listed, String id) {
        User.menu(letters);
        Screen.pause(300);
        Formats.all().stream()
                .filter(listed)
                .takeWhile(format -> !format.id().equals(id))
                .forEach(format -> User.press("Down"));
        User.press("Return");
    }

    @Test
    void aModelGoesOutToAGisAndComesBack() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Path file = folder.resolve("pipes.geojson");
        pick("fe", Format::canWrite, "geojson");
        Screen.expectFront("Export GeoJSON");
        User.fill("from-crs", "32633");
        User.clickButton("OK");
        User.giveFile("Export GeoJSON", file);
        Screen.expect(true, () -> Files.exists(file));
        Screen.settle();
        if (!Screen.read(() -> Screen.front().equals(Screen.window()))) {
            User.answer("OK");
        }

        Screen.expectFront(null);
        pick("fi", Format::canRead, "geojson");
        User.giveFile("Import GeoJSON", file);
        Screen.expectFront("Import GeoJSON");
        Workbench.photograph("import");
        User.choose(Screen.field("karez-target"), "A new model");
        User.clickButton("OK");
        Screen.expect("pipes.geojson \u2013 Karez", () -> Screen.window().getText());
        Screen.expect(MapUnits.DEGREES, () -> Screen.network().getMap().getUnits());
        Screen.expect(650.0, () -> ((Pipe) Screen.link("2")).getLength());
    }

    @Test
    void theDarkThemeTakesEffectAtOnce() throws IOException {
        Workbench.open("town.inp", folder);
        User.press("F5");
        User.clickTab("Tables");
        User.click(User.onNode("Tower"));
        try {
            User.press("ctrl+comma");
            Screen.expectFront("Preferences");
            User.choose(Screen.field("THEME"), "Dark");
            User.answer("Apply and Close");
            Control sheet = Screen.field("elevation");
            Screen.expect(
                    true,
                    () -> sheet.getParent().getBackground().getGreen() < 80
                            && Screen.window().getBackground().getGreen() < 80);
            Workbench.photograph("dark");
        } finally {
            Screen.run(() -> {
                Preference.THEME.set(0);
                DocumentManager.current().preferencesChanged();
            });
        }
    }
}

package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.geometry.Point;
import org.karez.ui.desk.Document;

@ExtendWith(Workbench.class)
class SkeletoniseTest {
    @TempDir
    Path folder;

    private static void enter(String key, String text) {
        User.click(Screen.find(Control.class, control -> key.equals(control.getData("skeleton"))));
        User.press("ctrl+a");
        User.type(text);
    }

    private static int links() {
        return Screen.network().getLinks().size();
    }

    private static void preview(String diameter) {
        enter("diameter", diameter + "\n");
        Screen.expectText("Largest pressure change");
    }

    @Test
    void aSkeletonIsPreviewedAndThenAppliedOrOpened() throws IOException {
        Workbench.open("town.inp", folder);
        int before = Screen.read(SkeletoniseTest::links);
        Document original = Screen.read(Screen::document);
        User.menu("pk", "Skeletonise");
        enter("diameter", "0\n");
        Screen.expectText("greater than zero");
        preview("200");
        Label counts = Screen.find(Label.class, label -> label.getText().startsWith("Pipes removed"));
        Screen.expect(true, () -> counts.getSize().x > 400);
        Workbench.photograph("skeletonise");
        User.clickButton("Save Report…");
        Path report = folder.resolve("report.html");
        User.giveFile("Save Report", report);
        Screen.expect(true, () -> Files.exists(report));
        Screen.expectFront("Skeletonise");
        TabFolder tabs = Screen.find(TabFolder.class, each -> true);
        User.click(Screen.read(() -> {
            var tab = tabs.getItem(1).getBounds();
            var at = tabs.toDisplay(tab.x + tab.width / 2, tab.y + tab.height / 2);
            return new Point(at.x, at.y);
        }));
        Screen.expect(1, tabs::getSelectionIndex);
        Workbench.photograph("skeletonise-changes");
        User.clickButton("Apply to This Model");
        Screen.expect(true, () -> links() < before);
        int after = Screen.read(SkeletoniseTest::links);
        Workbench.photograph("skeletonise-applied");
        User.press("ctrl+z");
        Screen.expect(before, SkeletoniseTest::links);

        User.menu("pk", "Skeletonise");
        preview("200");
        User.clickButton("Open as New Model");
        Screen.expect("town skeleton", () -> Screen.document().name());
        Screen.expect(after, SkeletoniseTest::links);
        Screen.expect(before, () -> original.network().getLinks().size());
    }
}

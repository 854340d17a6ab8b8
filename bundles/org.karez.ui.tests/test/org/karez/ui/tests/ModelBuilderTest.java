package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.builder.repair.DoubtFinder;
import org.karez.model.Links;
import org.karez.model.Pipe;

@ExtendWith(Workbench.class)
class ModelBuilderTest {
    private static final String WIZARD = "Build a Model from GIS Data";

    @TempDir
    Path folder;

    private static Control field(String key) {
        return Screen.find(Control.class, control -> key.equals(control.getData("build")));
    }

    private static void enter(String key, String text) {
        User.click(field(key));
        User.press("ctrl+a");
        User.type(text);
    }

    private static double diameterOf(String pipe) {
        return ((Pipe) Screen.link(pipe)).getDiameter();
    }

    private static boolean hasProblem(String part) {
        return Screen.document().problems().stream()
                .anyMatch(problem -> problem.cause().contains(part));
    }

    private void addFiles() throws IOException {
        try (Stream<Path> files = Files.list(Workbench.ROOT.resolve("examples/gis"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        for (String name :
                List.of("terrain.asc", "customers.csv", "tanks.geojson", "valves.geojson", "mains.geojson")) {
            User.clickButton("Add Files\u2026");
            User.giveFile("Add Layers", folder.resolve(name));
            User.row(name);
            Screen.expectFront(WIZARD);
            Screen.settle();
        }
    }

    /** Follows the tutorial in docs/building.md. */
    @Test
    void theExampleIsBuiltFixedAndUpdated() throws IOException {
        User.menu("fb", WIZARD);
        addFiles();
        Workbench.photograph("build-layers");
        User.clickButton("Next");
        Screen.expectText("DN100 \u2192 100 mm");
        Workbench.photograph("build-columns");
        User.click(field("diameter.values"));
        Screen.expectFront("Values of SIZE");
        enter("value.DN80", "73.6");
        Workbench.photograph("build-values");
        User.clickButton("OK");
        Screen.expectFront(WIZARD);
        User.click(field("material.values"));
        Screen.expectFront("Roughness by Material and Age");
        enter("roughness.0", "145");
        Workbench.photograph("build-roughness");
        User.clickButton("OK");
        Screen.expectFront(WIZARD);
        User.clickButton("Next");
        enter("snap", "wide");
        User.clickButton("Next");
        Screen.expectText("is not a snap tolerance");
        enter("snap", "0.5");
        Workbench.photograph("build-settings");
        User.clickButton("Next");
        Screen.expectText("Connected to a source: 94.");
        Workbench.photograph("build-result");
        User.answer("Open Model");

        Screen.expect(true, () -> Screen.document().isDirty());
        Screen.expect(73.6, () -> diameterOf("M116"));
        Screen.expect(145.0, () -> ((Pipe) Screen.link("M116")).getRoughness());
        User.click(User.row("has no path to a source"));
        Workbench.photograph("build-doubts");
        User.clickButton("Connect");
        Screen.expect(false, () -> hasProblem("has no path to a source"));
        Screen.expect(1.0, () -> DoubtFinder.suppliedShare(Screen.network()));
        User.click(User.row("crosses"));
        User.clickButton("Accept as it is");
        Screen.expect(false, () -> hasProblem("crosses"));

        Path mains = folder.resolve("mains.geojson");
        Files.writeString(mains, Files.readString(mains).replace("DN250", "DN300"));
        User.menu("pgu", "Update from Newer Data");
        User.row("mains.geojson");
        User.clickButton("Next");
        Screen.expectText("DN100 \u2192 100 mm");
        User.clickButton("Next");
        field("snap");
        User.clickButton("Next");
        Screen.expectText("Changed: 1");
        User.clickButton("Show All Changes\u2026");
        Screen.expectFront("Changes from Newer Data");
        Workbench.photograph("build-changes");
        User.clickButton("Close");
        Screen.expectFront("Update from Newer Data");
        User.answer("Update Model");
        Screen.expect(300.0, () -> diameterOf("M110"));
        Screen.expect(1.0, () -> DoubtFinder.suppliedShare(Screen.network()));
        User.press("ctrl+z");
        Screen.expect(250.0, () -> diameterOf("M110"));

        User.menu("pgb", "Build Report");
        Workbench.photograph("build-report");
        User.answer("Close");
    }

    @Test
    void aNodeThatIsDroppedOnAPipeIsConnectedAndAnyModelCanBeRepaired() throws IOException {
        Workbench.open("tutorial.inp", folder);
        int links = Screen.read(() -> Screen.network().getLinks().size());
        User.drag(User.onNode("8"), User.onLink("3", 0.5));
        Screen.expect("8", () -> Screen.link("3").getTo().getId());
        Screen.expect(links + 1, () -> Screen.network().getLinks().size());
        User.press("ctrl+z");
        Screen.expect(links, () -> Screen.network().getLinks().size());

        Screen.run(() -> Screen.document()
                .edit("Move", () -> Screen.node("8").setPosition(Links.along(Links.path(Screen.link("3")), 0.5))));
        User.menu("pgr", "Repair Topology");
        User.press("Return");
        User.answer("Apply");
        Screen.expect("8", () -> Screen.link("3").getTo().getId());
    }
}

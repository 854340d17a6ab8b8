package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;

@ExtendWith(Workbench.class)
class MapTest {
    @TempDir
    Path folder;

    private static Point offset(Point from, int right, int down) {
        return new Point(from.x() + right, from.y() + down);
    }

    private static Set<String> selection() {
        return Set.copyOf(Screen.selection());
    }

    @Test
    void everyEditOfTheMapIsOneStepThatUndoes() throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.clickTool("Junction");
        User.click(User.onLink("2", 0.5));
        Screen.expect(
                List.of("3", "J1", "J1", "5"),
                () -> Stream.of("2", "P1")
                        .map(Screen::link)
                        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                        .map(Node::getId)
                        .toList());

        User.press("p");
        User.click(User.onNode("J1"));
        User.click(offset(User.onNode("J1"), 0, 60), 1, 2);
        Screen.expect("J2", () -> Screen.link("P2").getTo().getId());
        User.press("Escape", "ctrl+r");
        Screen.expect("J2", () -> Screen.link("P2").getFrom().getId());

        User.drag(User.onNode("J2"), offset(User.onNode("J2"), 40, 0));
        Screen.expect(
                true,
                () -> Screen.node("J2").getPosition().x()
                        > Screen.node("J1").getPosition().x() + 50);
        User.menu("ent");
        Screen.expect(Set.of("Tank J2"), MapTest::selection);

        User.click(User.onNode("5"));
        User.holding("ctrl", () -> User.click(User.onNode("J1")));
        User.press("ctrl+m");
        Screen.expect("5", () -> Screen.link("2").getTo().getId());

        User.click(User.onNode("7"));
        User.press("Delete");
        Screen.expectFront("Delete");
        User.row("Pipe 8");
        Workbench.photograph("delete");
        User.answer("Delete");
        Screen.expect(7, () -> Screen.network().getLinks().size());

        IntStream.range(0, 6).forEach(step -> User.press("ctrl+z"));
        Screen.expect(true, () -> Screen.document().isDirty());
        User.press("ctrl+z");
        Screen.expect("tutorial.inp \u2013 Karez", () -> Screen.window().getText());
        User.press("ctrl+y");
        Screen.expect(10, () -> Screen.network().getLinks().size());
    }

    @Test
    void aPartIsSelectedByOutlineAndPastedIntoAnotherModel() throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.holding("shift", () -> User.drag(offset(User.onNode("3"), -20, -20), offset(User.onNode("4"), 20, 20)));
        Screen.expect(Set.of("Junction 3", "Junction 4", "Pipe 3"), MapTest::selection);
        User.press("o");
        User.click(offset(User.onNode("3"), -30, -15));
        User.click(offset(User.onNode("5"), 20, -15));
        User.click(offset(User.onNode("6"), 20, 40));
        User.press("Return");
        Screen.expect(Set.of("Junction 3", "Junction 5", "Junction 6", "Pipe 2", "Pipe 5"), MapTest::selection);

        User.press("ctrl+c", "ctrl+n");
        Screen.expect("Untitled \u2013 Karez", () -> Screen.window().getText());
        User.press("ctrl+v");
        // The new model is in US units.
        Screen.expect(
                650 / 0.3048,
                () -> Screen.link("2") instanceof Pipe pipe && Math.abs(pipe.getLength() - 650 / 0.3048) < 1e-6
                        ? 650 / 0.3048
                        : 0);
        User.clickTab("tutorial.inp");
        User.click(User.onLink("1", 0.3));
        User.press("ctrl+c");
        User.click(User.onLink("6", 0.3));
        User.press("ctrl+shift+v");
        Screen.expect(400.0, () -> ((Pipe) Screen.link("6")).getDiameter());
    }

    @Test
    void theWheelZoomsAtThePointerAndFindBringsAnElementBack() throws IOException {
        Workbench.open("town.inp", folder);
        User.press("F5");
        Screen.expectText("Results are current");
        Point node = User.onNode("L32");
        User.click(User.onLink("P7", 0.5));
        User.hover(User.onNode("H23"));
        Workbench.photograph("town");
        User.click(node, 4, 3);
        Screen.expectText("Zoom 220%");
        User.click(node);
        Screen.expect(List.of("Junction L32"), Screen::selection);
        User.drag(offset(node, 30, 30), offset(node, 130, 60));
        User.click(offset(node, 100, 30), 1, 1);
        Screen.expect(List.of("Junction L32"), Screen::selection);

        User.press("ctrl+f");
        Screen.expectFront("Find");
        User.type("hill\n");
        Screen.expectFront(null);
        Screen.expect(List.of("Tank Hilltop"), Screen::selection);
        User.press("Escape");
        User.click(Screen.map());
        Screen.expect(List.of("Tank Hilltop"), Screen::selection);
        assertFalse(Screen.read(() -> Screen.document().isDirty()));
    }

    @Test
    void aBackdropLiesWhereItsWorldFileSaysAndCanBeDragged() throws IOException {
        Workbench.open("tutorial.inp", folder);
        ImageLoader picture = new ImageLoader();
        picture.data =
                new ImageData[] {new ImageData(200, 100, 1, new PaletteData(new RGB(200, 230, 200), new RGB(0, 0, 0)))};
        picture.save(folder.resolve("streets.png").toString(), SWT.IMAGE_PNG);
        Files.writeString(folder.resolve("streets.pgw"), "10\n0\n0\n-10\n-95\n995\n");
        User.menu("mbl");
        User.giveFile("Load Backdrop", folder.resolve("streets.png"));
        Screen.expect(new Point(-100, 0), () -> Screen.network().getMap().getBackdropLowerLeft());
        Screen.expect(new Point(1900, 1000), () -> Screen.network().getMap().getBackdropUpperRight());
        Screen.expectFront(null);

        User.menu("mba");
        User.drag(User.at(Screen.map(), 300, 200), User.at(Screen.map(), 340, 200));
        Screen.expect(
                true, () -> Screen.network().getMap().getBackdropLowerLeft().x() > 0);
        Screen.expect(
                0.0, () -> Screen.network().getMap().getBackdropLowerLeft().y());
    }

    @Test
    void aModelWithNoCoordinatesIsLaidOutOnRequest() throws IOException {
        String text = Files.readString(Workbench.ROOT.resolve("examples/town.inp"));
        Workbench.open(Files.writeString(folder.resolve("bare.inp"), text.substring(0, text.indexOf("[COORDINATES]"))));
        User.clickButton("Lay Out Nodes");
        Screen.expect(
                38L,
                () -> Screen.network().getNodes().stream()
                        .map(Node::getPosition)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count());
        Screen.expect(List.of(), () -> Screen.document().problems());
        Workbench.photograph("layout");
    }
}

package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Pipe;

@ExtendWith(Workbench.class)
class StudiesTest {
    @TempDir
    Path folder;

    /** By its place in the menu. */
    private static void openStudy(int place) {
        User.press("alt+s");
        Screen.pause(300);
        User.press("Home");
        IntStream.range(0, place).forEach(step -> User.press("Down"));
        User.press("Return");
    }

    private static double diameter() {
        return ((Pipe) Screen.link("4")).getDiameter();
    }

    @Test
    void aScenarioIsMadeEditedComparedAndLeft() throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.menu("pn", "Scenarios");
        User.clickButton("New\u2026");
        Screen.expectFront("Scenario");
        User.type("Wide\n");
        Screen.expectFront("Scenarios");
        User.answer("Show");
        Screen.expect(true, () -> Screen.window().getText().contains("tutorial.inp [Wide]"));
        User.click(User.onLink("4", 0.5));
        User.fill("diameter", "500\n");
        User.clickTab("Tables");
        Screen.find(
                Label.class,
                label -> label.getText().startsWith("Diameter")
                        && String.valueOf(label.getToolTipText()).contains("scenario"));
        Workbench.photograph("scenario");
        openStudy(7);
        User.clickButton("Start");
        Screen.expectText("Key figures");
        Screen.expect(
                true,
                () -> Screen.all(NatTable.class).stream()
                        .flatMap(table -> Stream.of(0, 1).map(column -> table.getDataValueByPosition(column, 4)))
                        .anyMatch("Customers below the limit"::equals));
        Workbench.photograph("compare");
        User.menu("pn", "Scenarios");
        Workbench.photograph("scenarios");
        User.click(User.row("Base"));
        User.answer("Show");
        Screen.expect(300.0, StudiesTest::diameter);
        User.press("ctrl+z");
        Screen.expect(500.0, StudiesTest::diameter);
    }

    @Test
    void aStudyRunsInTheBackgroundAndCanBeCancelled() throws IOException {
        Workbench.open("town.inp", folder);
        openStudy(0);
        User.clickButton("Start");
        Screen.expectText("Each hydrant in turn");
        Workbench.photograph("fire-flow");
        User.press("ctrl+1");
        User.choose(Results.choice("The variable that colours the nodes"), "Available");
        Screen.expect(true, () -> Results.map().nodes().title().startsWith("Available"));
        Workbench.photograph("fire-flow-map");
        openStudy(3);
        User.click(Screen.find(Text.class, text -> "samples".equals(text.getData("parameter"))));
        User.press("ctrl+a");
        User.type("9000000");
        User.clickButton("Start");
        Workbench.photograph("study-running");
        User.clickButton("Cancel");
        Screen.expectText("was cancelled");
    }

    @Test
    void aFitBecomesAScenario() throws IOException {
        Project project = Project.open(Workbench.ROOT.resolve("examples/tutorial.inp"));
        project.add(
                Files.writeString(folder.resolve("gauges.dat"), "6 7:00 14\n4 7:00 16\n"),
                new Arguments(Map.of("variable", "pressure")));
        Formats.named("karez").write(project.network(), null, folder.resolve("a.karez"), Arguments.NONE);
        Workbench.open(folder.resolve("a.karez"));
        openStudy(4);
        User.clickButton("Start");
        User.clickButton("Add as Scenario");
        Screen.expectText("has the study's changes");
        Screen.expect(true, () -> ((Pipe) Screen.link("4")).getRoughness() < 100);
        Workbench.photograph("calibrate");
    }
}

package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.format.Formats;
import org.karez.model.Junction;
import org.karez.model.Pipe;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.file.RecoveryPrompt;

@ExtendWith(Workbench.class)
class SafetyTest {
    @TempDir
    Path folder;

    private static void raiseNode4() {
        User.click(User.onNode("4"));
        User.fill("elevation", "21.5");
    }

    private static double elevation() {
        return ((Junction) Screen.node("4")).getElevation();
    }

    @Test
    void closingAsksFirstAndSavingKeepsABackup() throws IOException {
        Path file = Workbench.open("tutorial.inp", folder);
        String before = Files.readString(file);
        raiseNode4();
        User.press("ctrl+w");
        Screen.expectFront("Save Changes");
        User.answer("Cancel");
        Screen.expect(21.5, SafetyTest::elevation);
        User.press("ctrl+w");
        Screen.expectFront("Save Changes");
        User.answer("Save");
        Screen.expect("Karez", () -> Screen.window().getText());
        assertEquals(before.replace("18.3", "21.5"), Files.readString(file));
        assertEquals(before, Files.readString(folder.resolve("tutorial.inp.bak")));
        User.click(User.row(folder.toString()));
        Screen.expect("tutorial.inp \u2013 Karez", () -> Screen.window().getText());
    }

    @Test
    void aChangeOnDiskIsNoticedAndReloadingCanBeUndone() throws IOException {
        Path file = Workbench.open("tutorial.inp", folder);
        raiseNode4();
        Files.writeString(file, Files.readString(file).replace("18.3", "5"));
        Screen.expectText("Another program has changed tutorial.inp");
        User.press("ctrl+s");
        Screen.expectFront("Save");
        User.answer("Cancel");
        User.clickButton("Reload");
        Screen.expect(5.0, SafetyTest::elevation);
        Screen.expect(false, () -> Screen.document().isDirty());
        User.press("ctrl+z");
        Screen.expect(21.5, SafetyTest::elevation);
    }

    @Test
    void theCopyThatAKilledProgramLeavesIsRecovered() throws IOException {
        Path file = Workbench.open("tutorial.inp", folder);
        raiseNode4();
        User.press("Return");
        File recovery = DocumentManager.state("recovery").toFile();
        Supplier<Long> copies = () ->
                Stream.of(recovery.list()).filter(name -> !name.startsWith(".")).count();
        Screen.expect(2L, copies);
        // What is on the disk at this moment is what a kill would leave.
        for (File each : recovery.listFiles()) {
            Files.copy(each.toPath(), each.toPath().resolveSibling("killed-" + each.getName()));
        }
        Screen.run(() -> DocumentManager.page().closeAllEditors(false));
        Screen.expect(2L, copies);

        PlatformUI.getWorkbench().getDisplay().asyncExec(RecoveryPrompt::offer);
        Screen.expectFront("Recover Unsaved Work");
        User.answer("Recover");
        Screen.expect("*tutorial.inp \u2013 Karez", () -> Screen.window().getText());
        User.press("ctrl+s");
        Screen.expect(0L, copies);
        assertTrue(Files.readString(file).contains(" 4   21.5 "));
    }

    @Test
    void aLineThatCannotBeReadIsMendedInPlace() throws IOException {
        String good = Files.readString(Workbench.ROOT.resolve("examples/tutorial.inp"));
        Path file = Workbench.open(Files.writeString(folder.resolve("typo.inp"), good.replace("24:00", "2a:00")));
        User.clickTab("Problems");
        User.click(User.row("2a:00"), 1, 2);
        Screen.expect(true, () -> Screen.front().getText().startsWith("Fix Line"));
        Screen.expectFront(Screen.read(() -> Screen.front().getText()));
        User.type("24:00\n");
        Screen.expect(86_400L, () -> Screen.network().getTimes().getDuration());
        Screen.expectFront(null);
        User.press("ctrl+s");
        Screen.expect(false, () -> Screen.document().isDirty());
        assertEquals(good, Files.readString(file));
    }

    @Test
    void aFileThatIsNoModelGetsAMessage() throws IOException {
        Path file = Files.writeString(folder.resolve("letter.inp"), "Dear Sir,\nplease find attached\n");
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> DocumentOpener.open(file));
        Screen.expectText("letter.inp");
        Screen.expectFront("Karez");
        User.answer("OK");
        Screen.expect(List.of(), () -> DocumentManager.current().documents());
    }

    @Test
    void anImportedNetworkIsConvertedAndItsClashingIdsAreDecided() throws IOException {
        Workbench.open("tutorial.inp", folder);
        long duration = Screen.read(() -> Screen.network().getTimes().getDuration());
        Path annex = Files.writeString(folder.resolve("annex.inp"), """
                [JUNCTIONS]
                4 99
                Farm 100 10
                [PIPES]
                1 4 Farm 1000 4 100
                [COORDINATES]
                Farm 900 900
                [OPTIONS]
                UNITS GPM
                [TIMES]
                DURATION 168
                """);
        String title = "Import " + Formats.named(Formats.INP).name();

        User.menu("fi");
        Screen.pause(300);
        User.press("Return");
        User.giveFile(title, annex);
        Screen.expectFront(title);
        User.clickButton("OK");
        Screen.expectFront("IDs in Both Networks");
        User.choose(Screen.find(Combo.class, combo -> "nodes".equals(combo.getData())), "Skip them");
        Workbench.photograph("import");
        User.clickButton("OK");
        Screen.expectFront(title);
        Screen.expectText("annex.inp is imported");
        Workbench.photograph("imported");
        User.answer("OK");

        Screen.expect(
                List.of(400.0, 101.6),
                () -> Stream.of("1", "1_2")
                        .map(id -> ((Pipe) Screen.link(id)).getDiameter())
                        .toList());
        Screen.expect(true, () -> Screen.link("1_2").getFrom().equals(Screen.node("4")));
        Screen.expect(18.3, SafetyTest::elevation);
        Screen.expect(duration, () -> Screen.network().getTimes().getDuration());
        User.press("ctrl+z");
        Screen.expect(false, () -> Screen.document().isDirty());
    }
}

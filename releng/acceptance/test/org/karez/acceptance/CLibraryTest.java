package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.karez.acceptance.Shell.ROOT;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's one file is copied away from the build, as a user who swaps it in would do. */
class CLibraryTest {
    private static final Path BUILT = ROOT.resolve("releng/c-library/target/library");
    private static final Path TESTS = ROOT.resolve("releng/c-library/test");
    private static final Path CALLS = ROOT.resolve("bundles/org.karez.toolkit/test/calls");
    private static final Path FAULTS = TESTS.resolve("faults");
    /** The status of a program that SIGSEGV has ended. */
    private static final int SEGMENTATION_FAULT = 128 + 11;

    private static final String NAME = System.mapLibraryName("epanet2");

    @TempDir
    Path folder;

    private Path library;
    private Shell shell;

    @BeforeEach
    void copyTheLibrary() throws IOException {
        assumeTrue(Files.exists(BUILT.resolve(NAME)), "There is no C compiler");
        library = Files.copy(
                BUILT.resolve(NAME),
                Files.createDirectory(folder.resolve("程序 库")).resolve(NAME));
        shell = new Shell(folder, Map.of("JAVA_HOME", "", "PYTHONDONTWRITEBYTECODE", "1"));
    }

    private Path compile(Path source) throws Exception {
        shell.run(
                "cc",
                "-Wall",
                "-Werror",
                "-pthread",
                "-I" + BUILT,
                source,
                library,
                "-Wl,-rpath," + library.getParent(),
                "-o",
                "program");
        return folder.resolve("program");
    }

    private void assumePython() throws Exception {
        assumeTrue(shell.attempt("sh", "-c", "command -v python3").status() == 0, "There is no Python");
    }

    /** In this test and the next two, the output is that of the same program on EPANET 2.3.5. */
    @Test
    void theEmbeddedEngineRunsAModel() throws Exception {
        Path program = compile(ROOT.resolve("examples/toolkit/embedded.c"));

        assertThat(shell.run(program, Shell.TUTORIAL, "a.rpt", "a.out"))
                .isEqualTo("Lowest pressure in 25 periods: 10.46\n");
        assertThat(shell.attempt(program, "none.inp", "a.rpt", "a.out").err()).contains("Error 302");
    }

    @Test
    void theHydrantHasItsRatingCurve() throws Exception {
        assertThat(shell.run(compile(ROOT.resolve("examples/toolkit/hydrant.c")), Shell.TUTORIAL, 5, 0, 100, 200, 400))
                .isEqualTo("0 29.53\n50 24.01\n100 18.80\n200 10.83\n");
    }

    @Test
    void theLowestDoseIsFound() throws Exception {
        assertThat(shell.run(compile(ROOT.resolve("examples/toolkit/chlorine.c")), Shell.TUTORIAL, 1, 0.5, 12))
                .isEqualTo("0.7 mg/L\n");
    }

    @Test
    void threadsOfCWorkSideBySideAndTheProgramKeepsItsLocaleAndItsFolder() throws Exception {
        Shell.Ended ended = shell.attempt(compile(TESTS.resolve("threads.c")), CALLS.resolve("mixed.inp"));

        assertThat(ended.status()).as(ended.err()).isZero();
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err())
                .startsWith("Karez: Java does not survive a fork")
                .hasLineCount(1);
    }

    @Test
    void threadsOfPythonWorkSideBySide() throws Exception {
        assumePython();

        assertThat(shell.run("python3", TESTS.resolve("threads.py"), library, CALLS.resolve("mixed.inp")))
                .isEqualTo("32 different answers\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "single"})
    void eachFunctionOfBothFamiliesGivesEpanetsAnswers(String family) throws Exception {
        assumePython();
        StringBuilder script = new StringBuilder();
        for (String name : List.of(
                "order", "reading", "stepping", "quality", "building", "editing", "types", "readback", "warnings")) {
            script.append(Files.readString(CALLS.resolve(name + ".txt")));
        }
        Files.writeString(folder.resolve("all.txt"), script);

        List<String> answers = new Shell(CALLS, shell.variables())
                .run("python3", TESTS.resolve("replay.py"), library, folder.resolve("all.txt"), family)
                .lines()
                .toList();

        assertThat(answers)
                .zipSatisfy(
                        script.toString().lines().toList(),
                        (answer, expected) -> assertThat(answer.split("[ ,]"))
                                .as(expected)
                                .zipSatisfy(expected.split("[ ,]"), CLibraryTest::assertSame));
        assertThat(Files.readAllLines(TESTS.resolveSibling("functions.table")).stream()
                        .filter(line -> line.matches("\\w+\\(.*"))
                        .map(line -> line.split("\\(")[0].toLowerCase(Locale.ROOT)))
                .isSubsetOf(answers.stream()
                        .map(line -> line.split(" ")[0].toLowerCase(Locale.ROOT))
                        .toList());
    }

    private static void assertSame(String word, String expected) {
        if (!word.equals(expected)) {
            double wanted = Double.parseDouble(expected);
            assertThat(Double.parseDouble(word)).isCloseTo(wanted, within(1e-4 + 1e-4 * Math.abs(wanted)));
        }
    }

    /** Builds the plug-in whose component makes Java raise its signals, and returns a shell that names it. */
    private Shell withThePlugin() throws Exception {
        Path classes = folder.resolve("classes");
        Path dropins = Files.createDirectory(folder.resolve("dropins"));
        shell.run(
                Shell.JAVA.resolveSibling("javac"),
                "--release",
                21,
                "-proc:none",
                "-cp",
                ROOT.resolve("bundles/org.karez.cli/target/launcher/lib") + "/*",
                "-d",
                classes,
                FAULTS.resolve("Faults.java"));
        shell.run(
                Shell.JAVA.resolveSibling("jar"),
                "cfm",
                dropins.resolve("faults.jar"),
                FAULTS.resolve("MANIFEST.MF"),
                "-C",
                classes,
                ".",
                "-C",
                FAULTS,
                "plugin.xml");
        return shell.with("KAREZ_DROPINS", dropins);
    }

    @Test
    void aPluginThatAlsoNeedsReportsIsLoadedAndTheReportSaysWhyAnotherIsNot() throws Exception {
        Object[] run = {
            compile(ROOT.resolve("examples/toolkit/embedded.c")), FAULTS.resolve("faults.inp"), "a.rpt", "a.out"
        };
        Shell withPlugins = withThePlugin();
        Files.writeString(folder.resolve("dropins/cut.jar"), "PK");

        assertThat(shell.attempt(run).err()).contains("Error 200");
        assertThat(folder.resolve("a.rpt")).content().contains("not installed");
        assertThat(withPlugins.run(run)).startsWith("Lowest pressure");
        assertThat(folder.resolve("a.rpt")).content().contains("cut.jar: This cannot be read as a plug-in");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theProgramsSignalHandlersGetItsOwnFaultsAndNoneOfJavas() throws Exception {
        Shell.Ended ended = withThePlugin().attempt(compile(TESTS.resolve("signals.c")), FAULTS.resolve("faults.inp"));

        assertThat(ended).isEqualTo(new Shell.Ended(SEGMENTATION_FAULT, "Only the last fault is fatal\n", ""));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void pythonsFaultHandlerMayComeAndGoAndReportsARealCrashOnce() throws Exception {
        assumePython();

        Shell.Ended ended =
                withThePlugin().attempt("python3", TESTS.resolve("handlers.py"), library, FAULTS.resolve("faults.inp"));

        assertThat(ended.out()).isEqualTo("0\n".repeat(4));
        assertThat(ended.err()).containsOnlyOnce("Segmentation fault").contains("string_at");
        assertThat(ended.status()).isEqualTo(SEGMENTATION_FAULT);
    }

    @Test
    void aProgramThatHasAJvmOfItsOwnSharesIt() {
        Object[] files = {Shell.TUTORIAL.toString(), folder.resolve("a.rpt").toString(), "", null};

        assertThat(NativeLibrary.getInstance(BUILT.resolve(NAME).toString())
                        .getFunction("ENepanet")
                        .invokeInt(files))
                .isZero();
        assertThat(folder.resolve("a.rpt")).content().contains("K A R E Z");
    }

    @Test
    void withNoCompilerTheBuildSaysSoAndGoesOn() throws Exception {
        Path module = TESTS.getParent();

        assertThat(new Shell(folder, Map.of("CC", "no-such-compiler"))
                        .run(
                                Shell.JAVA,
                                "-cp",
                                module.resolve("target/classes"),
                                "org.karez.clibrary.BuildLibrary",
                                module,
                                folder,
                                folder.resolve("out")))
                .contains("no C compiler");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("epanet2.h", "epanet2_2.h", "epanet2_enums.h");
    }
}

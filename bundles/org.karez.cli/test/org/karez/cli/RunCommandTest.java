package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.cli.Invocation.TOWN;
import static org.karez.cli.Invocation.TUTORIAL;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.simulation.Simulation;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void theTutorialsReportHasTheFiguresOfTheManualsFigureC2() throws IOException {
        Invocation run = Invocation.of("run", TUTORIAL, folder.resolve("a.rpt"));
        assertThat(run).isEqualTo(new Invocation(0, "", ""));
        assertThat(Files.readString(folder.resolve("a.rpt")).replaceAll(" +", " "))
                .containsSubsequence("""
                        9 100.00 75.00 0.13 107.51 116.56 0.00
                        Node Results at 0:00:00
                        2 0.00 53.84 40.24
                        3 7.30 51.25 32.45
                        4 17.55 48.46 30.16
                        5 25.60 45.77 26.67
                        6 41.15 45.14 27.84
                        7 20.40 34.30 12.30
                        1 -185.56 13.60 0.00
                        8 73.56 32.70 0.50
                        1 185.56 1.48 8.08
                        2 89.04 1.26 8.43
                        3 89.22 1.26 8.46
                        4 71.67 1.01 5.64
                        5 13.43 0.43 1.83
                        6 50.02 1.59 20.87
                        7 73.56 1.04 5.92
                        8 43.95 1.40 16.42
                        9 185.56 0.00 -40.24 Pump
                        Node Results at 1:00:00
                        2 0.00 54.23 40.63
                        3 7.30 51.79 32.99
                        4 17.55 49.14 30.84
                        5 25.60 46.66 27.56
                        6 41.15 46.04 28.74
                        7 20.40 36.42 14.42
                        1 -179.85 13.60 0.00
                        8 67.85 35.04 2.84""".lines().toList());
    }

    /** The figures are those of EPANET 2.3.5, stepped through its toolkit. */
    @Test
    void withNoReportItPrintsASummary() {
        Invocation run = Invocation.of("run", TUTORIAL);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "minimum 6.11 m at junction 7 at 23:45:57",
                        "maximum 41.95 m at junction 2 at 5:00",
                        "8: level 0.00 to 11.95 m",
                        "runs 100% of the time at 107.5 kW, peak 116.6 kW",
                        "Warnings   none");
    }

    @Test
    void theTownRunsCleanlyAndCostsWhatEpanetSays() {
        Invocation run = Invocation.of("run", TOWN);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("cost 135.13 per day", "Tower: level", "Hilltop: level 2.20 to 4.20 m");
    }

    @Test
    void theSummaryNamesACutOffZoneAndLeavesItsPressuresOut() throws IOException {
        Invocation run = Invocation.of("run", tutorialWith("[JUNCTIONS]\nX 0 1\n[PIPES]\nPX 7 X 9 99 99 0 Closed"));
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("minimum 5.70 m", "not counted while cut off: X", "Pipe \"PX\" cuts junctions X off");
        assertThat(run.err()).containsPattern("a.inp:\\d+: warning 3: Pipe \"PX\" cuts");
    }

    @Test
    void epanetsOwnCommandLineWorks() {
        assertThat(Invocation.of(TUTORIAL, folder.resolve("a.rpt"), folder.resolve("a.out"))
                        .status())
                .isZero();
        assertThat(folder.toFile().list()).containsOnly("a.rpt", "a.out");
    }

    @Test
    void badInputIsReportedAndWritesNoResults() throws IOException {
        Invocation run = Invocation.of(
                "run", tutorialWith("[PIPES]\nPX 7 X 9 99 99"), folder.resolve("a.rpt"), folder.resolve("a.out"));
        assertThat(run.status()).isOne();
        assertThat(run.err()).containsPattern("a.inp:\\d+: error 203: There is no node \"X\"\\. Check");
        assertThat(Files.readString(folder.resolve("a.rpt"))).contains("Error 203", "Error 200");
        assertThat(folder.resolve("a.out")).doesNotExist();
    }

    @Test
    void aHaltedRunFailsAndKeepsWhatItHad() throws IOException {
        Invocation run =
                Invocation.of("run", Path.of("../org.karez.io/test/networks/no-solution.inp"), folder.resolve("a.rpt"));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("did not balance at 0:00, ");
        assertThat(Files.readString(folder.resolve("a.rpt")))
                .contains("EXECUTION HALTED", "Pipe Second keeps switching");
    }

    @Test
    void progressAppearsOnATerminalAfterASecondAndIsWipedAtTheEnd() {
        StringWriter err = new StringWriter();
        Console terminal = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), true);
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(terminal, 86_400, () -> clock.getAndAdd(250_000_000))) {
            new Simulation(Project.open(TUTORIAL).network()).run(progress);
        }
        assertThat(err.toString())
                .startsWith("\rSimulating 3:00:00 of 24:00:00 (12%)")
                .contains("(100%)")
                .endsWith(" \r");
    }

    /** The JVM takes this signal just as it takes Ctrl-C. The run has nearly the most steps that are allowed. */
    @Test
    @Timeout(120)
    void aSignalLeavesNoHalfWrittenFile() throws IOException, InterruptedException {
        Path model = tutorialWith("[TIMES]\nDuration 2700\nHydraulic Timestep 1 sec");
        Path report = Files.writeString(folder.resolve("a.rpt"), "earlier");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        model.toString(),
                        report.toString(),
                        folder.resolve("a.out").toString())
                .start();
        try {
            while (run.isAlive() && folder.toFile().list().length < 4) {
                Thread.sleep(20);
            }
            assertThat(run.isAlive()).isTrue();
        } finally {
            run.destroy();
        }
        assertThat(run.waitFor()).isNotZero();
        assertThat(folder.toFile().list()).containsOnly("a.inp", "a.rpt");
        assertThat(report).hasContent("earlier");
    }

    private Path tutorialWith(String more) throws IOException {
        return Files.writeString(
                folder.resolve("a.inp"), Files.readString(TUTORIAL).replace("[END]", more));
    }
}

package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.cli.Invocation.TUTORIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageErrorsTest {
    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Invocation.of("--help").out()).contains("run ", "Simulates a model", "check ", "Exit status");
        assertThat(Invocation.of("run", "--help").out()).contains("MODEL", "The text report to write");
        assertThat(Invocation.of("--version").out()).matches("Karez \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void wrongUsageExitsWithTwo() {
        assertThat(Invocation.of().status()).isEqualTo(2);
        assertThat(Invocation.of("run").status()).isEqualTo(2);
        assertThat(Invocation.of("run", "a", "b", "c", "d").status()).isEqualTo(2);
        Invocation misspelt = Invocation.of("chek", TUTORIAL);
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.err()).contains("karez check");
    }

    @Test
    void aMissingFileIsOneLine() {
        Invocation run = Invocation.of("run", "nowhere.inp");
        assertThat(run.status()).isOne();
        assertThat(run.err())
                .hasLineCount(1)
                .startsWith("nowhere.inp: error 302: The file cannot be read: there is no such");
    }

    @Test
    void checkPassesASoundModel() {
        assertThat(Invocation.of("check", TUTORIAL))
                .isEqualTo(new Invocation(0, TUTORIAL + ": no problems" + System.lineSeparator(), ""));
    }

    @Test
    void checkCountsProblemsAndFailsOnlyOnErrors(@TempDir Path folder) throws IOException {
        String odd = Files.readString(TUTORIAL).replace("[END]", "[ZONES]\nNorth 3\n");
        assertThat(Invocation.of("check", Files.writeString(folder.resolve("a.inp"), odd))
                        .status())
                .isZero();
        Invocation broken =
                Invocation.of("check", Files.writeString(folder.resolve("a.inp"), odd + "[DEMANDS]\nX 1\nY 1"));
        assertThat(broken.status()).isOne();
        assertThat(broken.out()).contains("2 errors, 1 warning");
        assertThat(broken.err()).hasLineCount(3);
    }
}

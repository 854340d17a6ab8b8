package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
    private static final Path TUTORIAL = Path.of("../../examples/tutorial.inp");

    @TempDir
    Path folder;

    @Test
    void aFitIsSavedAsAScenarioThatEveryCommandCanUse() throws IOException {
        Path gauges = Files.writeString(folder.resolve("gauges.dat"), "6 7:00 14\n4 7:00 16\n");
        Path project = folder.resolve("fit.karez");

        Invocation fit = Invocation.of(
                "study", "calibrate", TUTORIAL, "--add", gauges, "-D", "variable=pressure", "--save", project);

        assertThat(fit.out()).contains("RMS error after");
        assertThat(fit.err()).contains("new scenario \"calibrate\"");
        assertThat(Invocation.of("run", project).out())
                .isEqualTo(Invocation.of("run", TUTORIAL).out());
        assertThat(Invocation.of("convert", project, folder.resolve("fit.inp"), "--scenario", "Calibrate")
                        .status())
                .isZero();
        assertThat(Invocation.of("run", project, "--scenario", "calibrate").out())
                .isEqualTo(Invocation.of("run", folder.resolve("fit.inp")).out())
                .isNotEqualTo(Invocation.of("run", TUTORIAL).out());
        assertThat(Invocation.of("report", "energy", project, "--scenario", "calibrate")
                        .out())
                .contains("fit.karez [calibrate]");
        assertThat(Invocation.of("study", "compare", project).out())
                .contains("calibrate minus Base", "Link 1: roughness");
        assertThat(Invocation.of("check", project, "--scenario", "peak").err())
                .contains("no scenario \"peak\"", "Base, calibrate");
    }

    @Test
    void theStudiesAreListedAndWrongUsageIsExplained() {
        assertThat(Invocation.of("study", "--list").out()).contains("fire-flow", "-D flow=FLOW", "criticality", "anpf");
        assertThat(Invocation.of("study", "fire-flow", TUTORIAL, "-D", "flo=3").status())
                .isEqualTo(2);
        assertThat(Invocation.of("study", "fire", TUTORIAL).err()).contains("no study \"fire\"", "fire-flow");
        assertThat(Invocation.of("study", "fire-flow", TUTORIAL, "--spark", "local")
                        .err())
                .contains("no Spark module");
    }
}

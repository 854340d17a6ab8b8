package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;

class SkeletoniseCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSkeletonRunsAndTheReportListsWhatWent() throws IOException {
        Path out = folder.resolve("skeleton.inp");
        Path report = folder.resolve("report.txt");
        Invocation call = Invocation.of(
                "skeletonise",
                Invocation.TUTORIAL,
                out,
                "--max-diameter",
                "1000",
                "--operations",
                "series,parallel",
                "--keep",
                "id = \"5\"",
                "--report",
                report);
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.out()).contains("Largest pressure change", "Water age");
        assertThat(Files.readString(report)).contains("Merge series pipes", "Kept on request");
        assertThat(Project.open(out).network().getLinks())
                .hasSizeLessThan(
                        Project.open(Invocation.TUTORIAL).network().getLinks().size());
        assertThat(Invocation.of("run", out).status()).isZero();
    }

    @Test
    void nothingIsWrittenAfterAWrongArgument() throws IOException {
        Path in = Files.copy(Invocation.TUTORIAL, folder.resolve("model.inp"));
        Path out = folder.resolve("skeleton.inp");
        assertThat(Invocation.of("skeletonise", in, in, "--max-diameter", "1000")
                        .status())
                .isNotZero();
        assertThat(Invocation.of("skeletonise", in, out, "--max-diameter", "0").err())
                .contains("greater than zero");
        assertThat(Invocation.of("skeletonise", in, out, "--max-diameter", "300", "--keep", "diameter > 9000")
                        .err())
                .contains("would protect nothing");
        assertThat(in).hasSameBinaryContentAs(Invocation.TUTORIAL);
        assertThat(out).doesNotExist();
    }
}

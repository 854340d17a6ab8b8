package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;

class DocumentCommandTest {
    @TempDir
    Path folder;

    private Path projectWithFireFlow() {
        Path project = folder.resolve("a.karez");
        Invocation.of("convert", Invocation.TUTORIAL, project);
        assertThat(Invocation.of("study", "fire-flow", project, "--keep", "Fire")
                        .status())
                .isZero();
        return project;
    }

    private static void widenAPipe(Path file) {
        Network network = Project.open(file).network();
        ((Pipe) Networks.byId(network.getLinks()).get("4")).setDiameter(600);
        Formats.named("karez").write(network, null, file, Arguments.NONE);
    }

    /** Junction 7 has 12.3 m with no fire, which is below the hydrant's limit of 14 m, so it can deliver nothing. */
    @Test
    void aSavedOutputIsQueriedTabulatedAndExported() throws IOException {
        Path project = projectWithFireFlow();
        assertThat(Invocation.of(
                                "report",
                                "nodes",
                                project,
                                "-D",
                                "elements=available-fire-flow < 1",
                                "-D",
                                "variables=available-fire-flow",
                                "--format",
                                "csv")
                        .out()
                        .lines()
                        .skip(1))
                .containsExactly("7,Junction,0");
        Invocation.of("convert", project, folder.resolve("a.geojson"));
        assertThat(Files.readString(folder.resolve("a.geojson"))).contains("\"r_available_fire_flow\":0");
    }

    @Test
    void anOutdatedOutputIsRefusedUntilTheReportHasRerunItsStudy() {
        Path project = projectWithFireFlow();
        widenAPipe(project);
        Object[] table = {"report", "nodes", project, "-D", "variables=available-fire-flow"};
        assertThat(Invocation.of(table).err()).contains("out of date");
        assertThat(Invocation.of("report", "nodes", project).status()).isZero();
        Path pdf = folder.resolve("a.pdf");
        assertThat(Invocation.of("document", project, "-o", pdf).err()).contains("has been run again");
        assertThat(pdf).isNotEmptyFile();
        assertThat(Invocation.of("document", project, "--list").out()).contains("out of date");
        Invocation.of("document", project, "-o", pdf, "--update");
        assertThat(Invocation.of(table).status()).isZero();
    }

    @Test
    void aModelWithNothingSavedGivesNoReportAndAnInputFileKeepsNothing() {
        Path pdf = folder.resolve("a.pdf");
        assertThat(Invocation.of("document", Invocation.TUTORIAL, "-o", pdf).err())
                .contains("no sections");
        assertThat(pdf).doesNotExist();
        assertThat(Invocation.of("report", "summary", Invocation.TUTORIAL, "--keep", "A")
                        .err())
                .contains("Only a project file");
    }
}

package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.model.Junction;
import org.karez.model.Networks;
import org.karez.model.Pipe;

class BuildCommandTest {
    private static final Path LAYERS = Invocation.TUTORIAL.resolveSibling("gis");

    @TempDir
    Path folder;

    private Invocation build(Path project, Path mains, Object... more) {
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "build",
                                project,
                                "--pipes",
                                mains,
                                "--valves",
                                LAYERS.resolve("valves.geojson"),
                                "--tanks",
                                LAYERS.resolve("tanks.geojson"),
                                "--customers",
                                LAYERS.resolve("customers.csv"),
                                "--zones",
                                LAYERS.resolve("districts.geojson"),
                                "--elevation",
                                LAYERS.resolve("terrain.asc")),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void theManualsExampleBuildsAModelThatRunsWithNoWarning() {
        Path project = folder.resolve("village.karez");
        Invocation built = build(
                project,
                LAYERS.resolve("mains.geojson"),
                "--value",
                "pipes.diameter:DN80=73.6",
                "--fix",
                "near-island",
                "--report",
                folder.resolve("village.html"));

        assertThat(built.status()).as(built.err()).isZero();
        assertThat(built.out()).contains("94.7% as drawn", "mains M120", "A1143");
        assertThat(folder.resolve("village.html")).content().contains("crosses");
        assertThat(Invocation.of("run", project).out()).containsPattern("Warnings +none");
    }

    @Test
    void aProjectIsNotBuiltOverButIsUpdatedAfterItsFolderHasMoved() throws IOException {
        Path first = Files.createDirectory(folder.resolve("first"));
        Path mains = Files.copy(LAYERS.resolve("mains.geojson"), first.resolve("mains.geojson"));
        build(first.resolve("a.karez"), mains);
        assertThat(build(first.resolve("a.karez"), mains).err()).contains("--update");

        Files.writeString(mains, Files.readString(mains).replace("DN250", "DN300"));
        Path project = Files.move(first, folder.resolve("second")).resolve("a.karez");
        byte[] before = Files.readAllBytes(project);
        assertThat(Invocation.of("build", project, "--update", "--dry-run").out())
                .containsPattern("M110.* diameter +250 +300");
        assertThat(project).hasBinaryContent(before);
        Invocation.of("build", project, "--update");
        assertThat(((Pipe) Networks.byId(Project.open(project).network().getLinks())
                                .get("M110"))
                        .getDiameter())
                .isEqualTo(300);
    }

    @Test
    void anyModelIsRepairedAndGivenElevations() {
        Path plain = folder.resolve("plain.karez");
        Invocation.of(
                "convert",
                LAYERS.resolve("mains.geojson"),
                plain,
                "--add",
                LAYERS.resolve("tanks.geojson"),
                "--field",
                "status=");
        Invocation repaired = Invocation.of(
                "repair",
                plain,
                folder.resolve("b.karez"),
                "--snap",
                "4m",
                "--elevation",
                LAYERS.resolve("terrain.asc"));

        assertThat(repaired.out())
                .as(repaired.err())
                .containsPattern("Connected to a source +100.0 %")
                .contains("taken to be in m");
        assertThat(Networks.only(
                        Junction.class,
                        Project.open(folder.resolve("b.karez")).network().getNodes()))
                .allMatch(junction -> junction.getElevation() > 20);
    }
}

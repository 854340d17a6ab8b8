package org.karez.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.topology.IsolationValves;

/**
 * GDAL 3.6 and ezdxf wrote the files in test/samples. The town is a tank, the mains M1 of 400 m and M2 of 300 m, a
 * closed valve a quarter of the way along M2, and an abandoned main. It was drawn on the central meridian of UTM, where
 * the ground is 0.04% longer than the grid.
 */
class OtherProgramsFilesTest {
    private static final Path SAMPLES = Path.of("test", "samples");

    @TempDir
    Path folder;

    private static String problems(Project project) {
        return project.readingProblems().stream().map(Problem::cause).collect(Collectors.joining("\n"));
    }

    private static List<Pipe> pipes(Project project) {
        return Networks.only(Pipe.class, project.network().getLinks());
    }

    private static void assertIsTheTown(Project project) {
        assertThat(pipes(project))
                .map(Pipe::getId, Pipe::getDiameter, Pipe::getStatus)
                .containsExactly(tuple("M1", 200.0, PipeStatus.OPEN), tuple("M2", 150.0, PipeStatus.CLOSED));
        assertThat(pipes(project).getFirst().getLength()).isCloseTo(400.08, within(0.09));
        assertThat(pipes(project).getLast().getLength()).isCloseTo(300.06, within(0.07));
        assertThat(pipes(project).getFirst().getFrom())
                .isInstanceOfSatisfying(
                        Tank.class, tank -> assertThat(tank.getElevation()).isEqualTo(50));
        assertThat(project.network().getNodes()).hasSize(3);
    }

    @Test
    void everyFormatGivesTheSameTown() {
        for (String name : List.of("town.gpkg", "town.kml", "town.kmz", "town.zip", "town.xlsx")) {
            Project project = Project.open(SAMPLES.resolve(name));

            assertIsTheTown(project);
            assertThat(IsolationValves.in(project.network()))
                    .singleElement()
                    .satisfies(valve -> assertThat(valve.getPosition()).isCloseTo(0.25, within(1e-3)));
            assertThat(problems(project)).as(name).contains("not in service were left out: 1 (M3)");
        }
    }

    @Test
    void layersThatAreAddedOneByOneJoinThePipes() {
        Project project = Project.open(SAMPLES.resolve("town.gpkg"), null, new Arguments(Map.of("layers", "mains")));

        project.add(SAMPLES.resolve("town.zip"), new Arguments(Map.of("layers", "tanks,valves")));

        assertIsTheTown(project);
        assertThatThrownBy(() -> project.add(SAMPLES.resolve("town.gpkg"), new Arguments(Map.of("layers", "pumps"))))
                .hasMessageContaining("no layer \"pumps\"");
    }

    @Test
    void aGeoPackageThatKarezWritesIsReadBack() {
        Network town = Project.open(Path.of("../../examples/town.inp")).network();
        town.getMap().setEpsg(32633);

        Formats.named("gpkg").write(town, null, folder.resolve("out.gpkg"), Arguments.NONE);
        Network read = Project.open(folder.resolve("out.gpkg")).network();

        Function<Link, List<?>> facts = link ->
                List.of(link.eClass(), link.getId(), link.getFrom().getId(), Links.path(link), Links.diameter(link));
        assertThat(read.getLinks().stream().map(facts).toList())
                .isEqualTo(town.getLinks().stream().map(facts).toList());
        assertThat(read.getMap().getEpsg()).isEqualTo(32633);
    }

    @Test
    void aShapefileGivesItsHeightsAndItsCodePageAndNoJunctionForALostShape() {
        Project project = Project.open(SAMPLES.resolve("greek.zip"));

        assertThat(pipes(project)).map(Pipe::getId).containsExactly("\u039a\u03cd\u03c1\u03b9\u03bf\u03c2");
        assertThat(project.network().getNodes())
                .map(node -> ((Junction) node).getElevation())
                .containsExactly(12.5, 20.0);
        assertThat(problems(project))
                .contains("no shape were left out: 1 (Lost)")
                .doesNotContain("elevation");
    }

    /**
     * In millimetres: a line, a turned and scaled block, a mirrored polyline, a ring, and a fitted spline whose frame
     * reaches 9 km.
     */
    @Test
    void aDrawingIsReadAsItsProgramShowsIt() {
        Project project = Project.open(SAMPLES.resolve("drawing.dxf"));

        assertThat(pipes(project)).map(Pipe::getLength).containsExactly(100.0, 50.0, 30.0, 20.0, 20.0, 20.0);
        assertThat(pipes(project).get(2).getFrom())
                .isSameAs(pipes(project).get(1).getTo());
        assertThat(pipes(project).get(2).getTo().getPosition()).isEqualTo(new Point(130, 50));
        assertThat(project.network().getNodes())
                .map(node -> ((Junction) node).getElevation())
                .containsExactly(5.0, 7.0, 7.0, 7.0, 5.0, 5.0);
        assertThat(pipes(project).getFirst().getAttributes().get("layer")).contains("\u0422\u0440\u0443\u0431\u044b");
    }

    @Test
    void esrisTextsGiveTheirCodesAndKarezsOwnAreUnderstoodWithoutTheirs() throws IOException {
        for (String line : Files.readAllLines(SAMPLES.resolve("systems.txt"))) {
            int code = Integer.parseInt(line.split(" ", 2)[0]);

            assertThat(WktIdentifier.codeOf(line.split(" ", 2)[1])).isEqualTo(code);
            assertThat(WktIdentifier.codeOf(EsriWkt.of(code).orElseThrow().replaceFirst(",AUTHORITY.*?]", "")))
                    .isEqualTo(code);
        }
    }

    @Test
    void aSystemThatDiffersFromAKnownOneIsNotTakenForIt() {
        String utm = EsriWkt.of(32633).orElseThrow().replaceFirst(",AUTHORITY.*?]", "");

        assertThat(Stream.of(
                        utm.replace("500000", "500100"),
                        utm.replace("WGS_1984", "Local"),
                        utm.replace("Transverse_Mercator", "Cassini")))
                .map(WktIdentifier::codeOf)
                .containsOnly(0);
    }

    /** Seeded damage: changed bytes, and a lost end. */
    @Test
    void aDamagedFileIsReadOrRefusedButNeverBreaksItsReader() throws IOException {
        Random random = new Random(17);
        for (String name : List.of("town.gpkg", "town.kml", "town.kmz", "town.zip", "town.xlsx", "drawing.dxf")) {
            for (int trial = 0; trial < Integer.getInteger("karez.fuzz", 60); trial++) {
                byte[] bytes = Files.readAllBytes(SAMPLES.resolve(name));
                random.ints(1 + trial % 8, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
                Path file = Files.write(
                        folder.resolve(name),
                        trial % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
                try {
                    assertThat(Project.open(file).network()).isNotNull();
                } catch (ProblemException e) {
                    assertThat(e.problem().cause())
                            .as("%s, trial %d", name, trial)
                            .doesNotContain("plug-in", "Exception");
                }
            }
        }
    }
}

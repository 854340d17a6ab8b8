package org.karez.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.model.Junction;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;

/** Layers and tables with the flaws that utilities' data has. */
class UntidyDataTest {
    private static final String MAIN = "id,wkt,diameter\nM,\"LINESTRING(0 0,100 0)\",200\n";

    @TempDir
    Path folder;

    private Project open(String name, String text, String... parameters) throws IOException {
        return Project.open(
                Files.writeString(folder.resolve(name), text),
                null,
                new Arguments(parameters.length == 0 ? Map.of() : Map.of(parameters[0], parameters[1])));
    }

    private static String causes(List<Problem> problems) {
        return problems.stream().map(Problem::cause).collect(Collectors.joining("\n"));
    }

    private static List<String> links(Project project) {
        return project.network().getLinks().stream()
                .map(link -> link.getId() + " " + link.getFrom().getId() + "-"
                        + link.getTo().getId() + (link instanceof Pipe pipe ? " " + Math.round(pipe.getLength()) : ""))
                .toList();
    }

    private static String numbered(String coordinates) {
        return "{\"type\":\"Feature\",\"id\":1,\"geometry\":{\"type\":\"LineString\",\"coordinates\":" + coordinates
                + "}}";
    }

    @Test
    void twoLayersThatBothCountFromOneKeepBothPipes() throws IOException {
        Project project = open("mains.geojson", numbered("[[1000,0],[1600,0]]"));

        project.add(
                Files.writeString(folder.resolve("laterals.geojson"), numbered("[[1600,0],[1600,12]]")),
                Arguments.NONE);
        project.add(
                Files.writeString(folder.resolve("again.geojson"), numbered("[[1000,0],[1600,0]]")), Arguments.NONE);

        assertThat(links(project)).containsExactly("1 J1-J2 600", "1_2 J2-J3 12");
    }

    @Test
    void aTeeIsNamedOrJoinedAsTheUserAsks() throws IOException {
        String layer = MAIN + "B,\"LINESTRING(30 0,30 50)\",100\n";

        assertThat(causes(open("a.csv", layer).readingProblems())).contains("are not joined to it: 1; J3 (M)");
        assertThat(links(open("a.csv", layer, "tees", "join")))
                .containsExactly("M J1-J3 30", "B J3-J4 50", "P1 J3-J2 70");
    }

    @Test
    void pointsGoIntoTheLinesThatTheyLieOn() throws IOException {
        Project project = open("a.csv", MAIN);

        List<Problem> problems = project.add(
                        Files.writeString(
                                folder.resolve("b.csv"),
                                "id,type,x,y,setting\nV,PRV,60,0,25\nH,hydrant,20,0,\n"
                                        + "A,air valve,80,0,\nFar,valve,50,9,\n"),
                        Arguments.NONE)
                .problems();

        assertThat(links(project)).containsExactly("M J1-J5 20", "P1 J4-J2 40", "V J3-J4", "P2 J5-J3 40");
        assertThat(((Junction) project.network().getNodes().getLast()).isHydrant())
                .isTrue();
        assertThat(causes(problems)).contains("were left out: 1 (A)", "were left out: 1 (Far)", "drawn: 1 (V)");
    }

    @Test
    void aTableThatCouldMeanTwoThingsIsRefused() throws IOException {
        assertThat(open("a.csv", "id;from;to;length\nP;A;B;1.320\n").readingProblems())
                .anyMatch(problem -> problem.isError() && problem.cause().contains("thousands"));
        assertThat(open("a.csv", "id;from;to;length\nP;A;B;1.320\nQ;B;C;0.5\n").readingProblems())
                .noneMatch(Problem::isError);
        assertThatThrownBy(() -> open("a.csv", "id,from,to,flow_units\nP,A,B,LPS\nQ,B,C,GPM\n"))
                .hasMessageContaining("GPM");
    }

    @Test
    void aTotalIsNoJunction() throws IOException {
        Project project = open("a.csv", "id,x,y,demand\nA,0,0,2\nB,9,0,3\nTotal,,,5\n");

        assertThat(project.network().getNodes()).map(Node::getId).containsExactly("A", "B");
        assertThat(causes(project.readingProblems())).contains("\"Total\" is a total");
    }

    @Test
    void projectedCoordinatesAreNotTakenForTheDegreesBesideThem() throws IOException {
        assertThat(links(
                        open("a.csv", "id,x,y,lat,lon,from,to\nA,0,0,52.5,13.37,,\nB,800,0,52.5,13.39,,\nP,,,,,A,B\n")))
                .containsExactly("P A-B 800");
    }
}

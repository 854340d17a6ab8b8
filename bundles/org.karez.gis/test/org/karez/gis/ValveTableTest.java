package org.karez.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.Segments;

/** Tables of isolation valves, added to the example town. */
class ValveTableTest {
    private static final Path VALVES = Path.of("test", "valves");

    @TempDir
    Path folder;

    private final Project project = Project.open(Path.of("../../examples/town.inp"));

    private List<Problem> add(String table) throws IOException {
        return project.add(Files.writeString(folder.resolve("table.csv"), table), Arguments.NONE)
                .problems();
    }

    private static String ids(Stream<? extends Element> elements) {
        return elements.map(Element::getId).sorted().collect(Collectors.joining(" "));
    }

    /**
     * WNTR 1.5 wrote the table (generate_valve_layer, random, seed 1) and its segments (valve_segments). It was told of
     * a valve at both ends of each control valve and of the idle pump Assist, which are therefore in none.
     */
    @Test
    void theSegmentsOfAValveLayerAreThoseThatWntrFinds() throws IOException {
        project.add(VALVES.resolve("town.csv"), Arguments.NONE);

        assertThat(new Segments(project.network(), false).all())
                .map(area -> (ids(area.links().stream()
                                        .filter(link -> !link.getId().equals("Assist"))) + " | "
                                + ids(area.nodes().stream()))
                        .strip())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(VALVES.resolve("town-segments.txt")));
    }

    @Test
    void aClosedValveClosesItsPipeAndTheTableIsWrittenBack() throws IOException {
        add("Link;Distance;State;ID\r\nP1;12,5;closed;North\r\nP2;0;;\r\n");
        Formats.named("valves").write(project.network(), null, folder.resolve("out.csv"), Arguments.NONE);

        assertThat(Links.isClosed(Networks.byId(project.network().getLinks()).get("P1")))
                .isTrue();
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .containsExactly("id,link,distance,state", "North,P1,12.5,closed", "IV1,P2,0,open");
    }

    @Test
    void aRowThatReplacesAValveSaysSo() throws IOException {
        add("id,link,distance\nNorth,P1,5\n");

        assertThat(add("id,link,distance\nNorth,P2,5\n"))
                .anyMatch(problem -> problem.cause().contains("replaced"));
        assertThat(IsolationValves.in(project.network()))
                .map(valve -> IsolationValves.pipeOf(valve).getId())
                .containsExactly("P2");
    }

    @Test
    void aValveThatIsNotOnItsPipeIsRefusedWithItsLine() {
        Map.of(
                        "link,distance\nP1,1\nP1,99999\n",
                        "is not on",
                        "link,node\nP1,W2\nP1,H31\n",
                        "does not say where",
                        "link,node\nP1,W2\nNone,W2\n",
                        "no link")
                .forEach((table, cause) -> assertThatThrownBy(() -> add(table))
                        .isInstanceOfSatisfying(ProblemException.class, e -> {
                            assertThat(e.problem().cause()).contains(cause);
                            assertThat(e.problem().location().line()).isEqualTo(3);
                        }));
        assertThat(IsolationValves.in(project.network())).isEmpty();
    }

    @Test
    void valvesKeepTheNumbersThatWntrGaveThem() throws IOException {
        add(",link,node\n0,P1,W2\n7,P9,L25\n");

        assertThat(IsolationValves.in(project.network()))
                .map(IsolationValve::getId)
                .containsExactly("IV0", "IV7");
    }

    @Test
    void aGisExportSaysThatItLeavesOutValvesAndHydrants() throws IOException {
        add("id,link,distance\nNorth,P1,5\nSouth,P2,5\n");
        Networks.only(Junction.class, project.network().getNodes()).getFirst().setHydrant(true);
        assertThat(Formats.named("csv").write(project.network(), null, folder.resolve("out.csv"), Arguments.NONE))
                .map(Problem::cause)
                .contains(
                        "Isolation valves are not written to this format: 2.",
                        "Hydrants are written as plain junctions: 1.");
    }
}

package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.Ran;
import org.karez.io.format.Arguments;
import org.karez.model.Demands;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Differences;
import org.karez.simulation.results.Variable;

/** One input file added to the model of another. */
class AdditionTest {
    private static final String METRIC = """
            [JUNCTIONS]|A 10 5|[RESERVOIRS]|R 0|[JUNCTIONS]|S 0|[PIPES]|P1 S A 500 100 120|[PUMPS]|PU R S HEAD 1
            [CURVES]|1 5 40|[PATTERNS]|1 1 0.5|[CONTROLS]|LINK P1 OPEN IF NODE A BELOW 7.77
            [OPTIONS]|UNITS LPS|[TIMES]|DURATION 3|PATTERN TIMESTEP 0:30""";
    private static final String US = """
            [JUNCTIONS]|B 100 80|C 0|[RESERVOIRS]|W 0|[PIPES]|Q1 C B 1000 12 100|[PUMPS]|QU W C HEAD 1
            [CURVES]|1 100 250|[PATTERNS]|1 1 2|[CONTROLS]|LINK QU 1.1 IF NODE B BELOW 50
            [OPTIONS]|UNITS GPM|[TIMES]|DURATION 168|HYDRAULIC TIMESTEP 0:30""";

    @TempDir
    Path folder;

    private Project project;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    @BeforeEach
    void open() throws IOException {
        project = Project.open(file("model.inp", METRIC));
    }

    private List<Problem> add(String text, String clashes) throws IOException {
        return project.add(file("added.inp", text), new Arguments(Map.of(IdClashes.PARAMETER, clashes)))
                .problems();
    }

    private Pipe pipe(String id) {
        return (Pipe) Networks.byId(project.network().getLinks()).get(id);
    }

    private List<String> changes() {
        return Differences.between(Project.open(project.file()).network(), project.network()).stream()
                .map(Differences::describe)
                .toList();
    }

    @Test
    void eachNetworkRunsAsItDidByItself() throws IOException {
        List<Problem> warnings = add(US, "rename");

        assertThat(warnings)
                .noneMatch(Problem::isError)
                .anyMatch(problem -> problem.cause().contains("duration"));
        assertThat(List.of(pipe("P1").getDiameter(), pipe("Q1").getDiameter())).containsExactly(100.0, 304.8);
        assertThat(changes()).allMatch(change -> change.endsWith("is added") || change.contains("controls"));
        Ran both = Ran.of(project.network());
        for (int hour = 0; hour <= 3; hour++) {
            assertThat(both.value("A", Variable.HEAD, hour))
                    .isCloseTo(Ran.of(METRIC).value("A", Variable.HEAD, hour), within(0.01));
            assertThat(both.value("B", Variable.HEAD, hour))
                    .isCloseTo(0.3048 * Ran.of(US).value("B", Variable.HEAD, hour), within(0.01));
        }
    }

    @Test
    void clashesAreListedAndChangeNothingUntilTheyAreDecided() {
        assertThatThrownBy(() -> add(US, "curves:keep"))
                .isInstanceOf(IdClashes.class)
                .hasMessageContaining("Pattern 1; Curve 1");
        assertThat(changes()).isEmpty();
    }

    @Test
    void aSharedNodeJoinsTheNetworksAndAReplacedLinkKeepsItsControls() throws IOException {
        add(
                "[JUNCTIONS]|A 99|S 99|B 5 1|[PIPES]|P1 S A 500 250 120|P2 A B 10 80 120|[OPTIONS]|UNITS LPS",
                "nodes:keep,replace");

        assertThat(((Junction) pipe("P2").getFrom()).getElevation()).isEqualTo(10);
        assertThat(pipe("P1").getDiameter()).isEqualTo(250);
        assertThat(project.network().getControls().getFirst().getAction().getLink())
                .isSameAs(pipe("P1"));
        assertThat(project.problems()).isEmpty();
    }

    @Test
    void aFragmentInOtherUnitsConnectsToTheModelAndUpdatesIt() throws IOException {
        add("[JUNCTIONS]|B 100|[PIPES]|P2 A B 1000 6 120|[DEMANDS]|A 448.831 1|[OPTIONS]|UNITS GPM", "");

        assertThat(pipe("P2").getFrom()).isSameAs(pipe("P1").getTo());
        assertThat(pipe("P2").getLength()).isEqualTo(304.8);
        assertThat(Demands.total((Junction) pipe("P2").getFrom())).isCloseTo(28.317, within(1e-9));
        assertThat(project.network().getHydraulics().getFlowUnits()).isEqualTo(FlowUnits.LPS);
    }

    @Test
    void aScenarioInOtherUnitsIsConvertedAndTouchesNothingElse() throws IOException {
        add("[OPTIONS]|UNITS GPM|[DIAMETERS]|P1 8", "");

        assertThat(changes()).containsExactly("Link P1: diameter = 203.2");
    }

    @Test
    void pipesOfAnotherHeadLossFormulaAreRefused() {
        assertThatThrownBy(() -> add(US + "|[OPTIONS]|HEADLOSS D-W", "rename")).hasMessageContaining("Darcy-Weisbach");
        assertThat(changes()).isEmpty();
    }

    @Test
    void controlsThatAreRemovedOrDoubledAreNamed() throws IOException {
        assertThat(add("[CONTROLS]|LINK PU CLOSED AT TIME 2", "keep"))
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains("removed: LINK P1 OPEN IF NODE A BELOW 7.77");
        assertThat(add(
                        "[JUNCTIONS]|Z 0|[PIPES]|PZ A Z 9 99 99|[CONTROLS]|LINK PU OPEN AT TIME 1|[OPTIONS]|UNITS LPS",
                        "keep"))
                .anyMatch(problem -> problem.cause().contains("PU now have the controls and rules of both"));
    }
}

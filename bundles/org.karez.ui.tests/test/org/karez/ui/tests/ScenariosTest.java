package org.karez.ui.tests;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.reports.content.Chart;
import org.karez.simulation.variables.Variables;
import org.karez.ui.desk.Preference;

/** In the scenario "Raised" junction 4 lies 5 m higher, which changes no head and so lowers its pressure by 5 m. */
@ExtendWith(Workbench.class)
class ScenariosTest {
    @BeforeEach
    void open(@TempDir Path folder) {
        Network network =
                Project.open(Workbench.ROOT.resolve("examples/tutorial.inp")).network();
        Scenarios.add(network, "Raised", null);
        Scenarios.enter(network, "Raised");
        ((Junction) Networks.byId(network.getNodes()).get("4")).setElevation(18.3 + 5);
        Scenarios.enter(network, null);
        Formats.named("karez").write(network, null, folder.resolve("a.karez"), Arguments.NONE);
        Workbench.open(folder.resolve("a.karez"));
    }

    @AfterEach
    void runOnlyWhenAsked() {
        Preference.AUTOMATIC_RUN.set(false);
    }

    private static void activate(String scenario) {
        User.choose(Results.choice("The active scenario"), scenario);
        Screen.expect(scenario, () -> Scenarios.label(Scenarios.active(Screen.network())));
    }

    private static long centimetresAtFour() {
        return Screen.document()
                .moment()
                .map(now -> Math.round(100 * now.value(Variables.PRESSURE, Screen.node("4"))))
                .orElse(0L);
    }

    @Test
    void allScenariosAreRunAtOnceAndEachKeepsItsResults() {
        User.press("ctrl+F5");
        Screen.expectText("Results are current");
        long base = Screen.read(ScenariosTest::centimetresAtFour);
        activate("Raised");
        Screen.expect(base - 500, ScenariosTest::centimetresAtFour);
        Screen.expectText("Results are current");
        activate("Base");
        Screen.expect(base, ScenariosTest::centimetresAtFour);
        Screen.expect(false, () -> Screen.document().isDirty());
    }

    @Test
    void theMapShowsTheDifferenceFromAnotherScenarioAndMarksWhatChanged() {
        activate("Raised");
        User.choose(Results.choice("Colours the results by"), "Minus Base");
        Screen.expect(
                "Pressure (m), Raised minus Base", () -> Results.map().nodes().title());
        Screen.expect(
                "0.00 0.00 -5.00 0.00",
                () -> IntStream.range(0, 4)
                        .mapToObj(node -> Results.map().nodes().text(node, 2))
                        .collect(Collectors.joining(" ")));
        Screen.expect(
                true,
                () -> Results.map().nodes().weights()[2] > Results.map().nodes().weights()[1]);
        User.hover(User.at(Screen.map(), 600, 380));
        Workbench.photograph("difference");
    }

    @Test
    void aGraphShowsAnElementInSeveralScenarios() {
        User.click(User.onNode("4"));
        Results.run();
        Results.open("series");
        Results.set("scenarios", "all");
        Screen.expect(
                "Junction 4, Base; Junction 4, Raised; 5.00",
                () -> Results.shown(Chart.class)
                        .map(Chart::series)
                        .map(lines ->
                                lines.getFirst().name() + "; " + lines.getLast().name() + "; "
                                        + Numbers.fixed(
                                                lines.getFirst().y()[7]
                                                        - lines.getLast().y()[7],
                                                2))
                        .orElse(""));
        Workbench.photograph("scenario-graph");
    }

    @Test
    void resultsFollowEachEditIfAsked() {
        User.menu("pf");
        Screen.expectText("Results are current");
        long before = Screen.read(ScenariosTest::centimetresAtFour);
        User.click(User.onNode("4"));
        User.fill("elevation", "20.3\n");
        Screen.expect(before - 200, ScenariosTest::centimetresAtFour);
    }
}

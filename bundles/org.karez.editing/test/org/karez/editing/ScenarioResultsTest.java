package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.karez.editing.history.ModelSnapshot;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Reservoir;
import org.karez.model.scenario.Scenarios;
import org.karez.simulation.variables.Variables;

/** A reservoir at 50 m feeds two junctions at ground level. With no demand, each has the reservoir's head. */
class ScenarioResultsTest {
    private static final String MODEL =
            "[RESERVOIRS] / R 50 / [JUNCTIONS] / A 0 0 / B 0 0 / [PIPES] / P R A 100 200 100"
                    + " / Q A B 100 200 100 / [OPTIONS] / UNITS LPS";

    private static Draft withScenarios() {
        Draft draft = Drafts.of(MODEL);
        draft.edit("", () -> {
            Scenarios.add(draft.network(), "High", null);
            Scenarios.add(draft.network(), "Higher", "High");
            Scenarios.add(draft.network(), "Other", null);
        });
        return draft;
    }

    private static void enter(Draft draft, String scenario) {
        draft.history().switchScenario("", Scenarios.entering(draft.network(), scenario));
    }

    private static void setHead(Draft draft, double head) {
        draft.edit("", () -> Drafts.<Reservoir>node(draft, "R").setHead(head));
    }

    private static void runAll(Draft draft) {
        ModelSnapshot whole = draft.history().snapshot();
        for (String name : Scenarios.names(draft.network())) {
            draft.setResults(RunResults.run(whole.ofScenario(name), Path.of("."), share -> {}));
        }
    }

    private static double pressure(Draft draft, String junction) {
        return draft.results().orElseThrow().value(Drafts.node(draft, junction), Variables.PRESSURE);
    }

    private static List<String> current(Draft draft) {
        return Scenarios.names(draft.network()).stream()
                .filter(name -> draft.resultsOf(draft.history().itself().keyOf(name))
                        .filter(draft::isCurrent)
                        .isPresent())
                .map(Scenarios::label)
                .toList();
    }

    @Test
    void eachScenarioKeepsItsOwnResultsAndSwitchingLeavesNothingToSave() {
        Draft draft = withScenarios();
        Drafts.run(draft);
        enter(draft, "High");
        assertThat(draft.results()).isEmpty();
        setHead(draft, 60);
        Drafts.run(draft);
        long saved = draft.history().state().edit();

        enter(draft, null);
        assertThat(pressure(draft, "A")).isCloseTo(50, within(1e-3));
        assertThat(draft.hasCurrentResults()).isTrue();
        enter(draft, "High");
        assertThat(pressure(draft, "A")).isCloseTo(60, within(1e-3));
        assertThat(draft.hasCurrentResults()).isTrue();
        assertThat(draft.history().state().edit()).isEqualTo(saved);
    }

    @Test
    void anEditOutdatesOnlyItsScenarioAndThoseBasedOnIt() {
        Draft draft = withScenarios();
        runAll(draft);
        enter(draft, "High");
        setHead(draft, 60);
        assertThat(current(draft)).containsExactly("Base", "Other");

        draft.history().undo();
        draft.edit("", () -> Scenarios.rename(draft.network(), "High", "Raised"));
        draft.edit("", () -> Drafts.node(draft, "A").setId("A2"));
        assertThat(current(draft)).containsExactly("Base", "Raised", "Higher", "Other");

        enter(draft, null);
        setHead(draft, 40);
        assertThat(current(draft)).isEmpty();
    }

    /** Whatever was done, results that count as current give each junction the head that its reservoir has now. */
    @Property(tries = 150, seed = "16")
    void currentResultsAreNeverThoseOfAnotherModel(@ForAll @Size(max = 25) List<@IntRange(max = 10) Integer> actions) {
        Draft draft = withScenarios();
        double head = 50;
        for (int action : actions) {
            List<String> names = Scenarios.names(draft.network());
            switch (action) {
                case 0, 1, 2, 3 -> enter(draft, names.get(action % names.size()));
                case 4 -> setHead(draft, ++head);
                case 5 -> draft.history().undo();
                case 6 -> draft.history().redo();
                case 7 -> Drafts.run(draft);
                case 8 ->
                    draft.edit(
                            "",
                            () -> Stream.of(Drafts.<Link>link(draft, "Q"), Drafts.<Node>node(draft, "B"))
                                    .filter(Objects::nonNull)
                                    .forEach(EcoreUtil::remove));
                default -> runAll(draft);
            }
            if (draft.hasCurrentResults()) {
                for (Junction junction :
                        Networks.only(Junction.class, draft.network().getNodes())) {
                    assertThat(pressure(draft, junction.getId()))
                            .isCloseTo(Drafts.<Reservoir>node(draft, "R").getHead(), within(1e-3));
                }
            }
        }
    }
}

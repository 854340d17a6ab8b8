package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.scenario.Scenarios;

/** Scenarios follow an element whose ID a program changes. */
class RenamingTest {
    @TempDir
    Path folder;

    private Model model;

    @BeforeEach
    void widenTwoPipesInAScenario() {
        model = Model.open(Path.of("../../examples/tutorial.inp"));
        Network network = model.network();
        Scenarios.add(network, "Wide", null);
        Scenarios.enter(network, "Wide");
        model.pipe("2").setDiameter(777);
        model.pipe("3").setDiameter(888);
        Pipe twin = EcoreUtil.copy(model.pipe("4"));
        twin.setId("Twin");
        network.getLinks().add(twin);
        Scenarios.enter(network, null);
    }

    private Model reopened() {
        model.save(folder.resolve("a.karez"));
        return Model.open(folder.resolve("a.karez")).scenario("Wide");
    }

    @Test
    void aScenarioKeepsItsChangesAndItsReferences() {
        model.pipe("2").setId("Main2");
        model.pipe("4").getTo().setId("Corner");

        assertThat(reopened().pipe("Main2").getDiameter()).isEqualTo(777);
        assertThat(reopened().pipe("Twin").getTo().getId()).isEqualTo("Corner");
    }

    @Test
    void twoElementsCanSwapTheirIds() {
        Pipe second = model.pipe("2");
        Pipe third = model.pipe("3");
        second.setId("3");
        third.setId("2");

        assertThat(reopened().pipe("3").getDiameter()).isEqualTo(777);
        assertThat(reopened().pipe("2").getDiameter()).isEqualTo(888);
    }

    @Test
    void anIdThatAScenarioGivesToAnotherElementIsRefused() {
        Pipe pipe = model.pipe("2");

        assertThatThrownBy(() -> pipe.setId("Twin")).hasMessageContaining("scenario \"Wide\"");
        assertThat(pipe.getId()).isEqualTo("2");
        assertThat(reopened().pipe("2").getDiameter()).isEqualTo(777);
    }

    @Test
    void theChangesOfADeletedElementDoNotPassToOneThatTakesItsId() {
        model.network().getLinks().remove(model.pipe("3"));
        double diameter = model.pipe("5").getDiameter();
        model.pipe("5").setId("3");

        assertThat(reopened().pipe("3").getDiameter()).isEqualTo(diameter);
    }

    @Test
    void aReportDoesNotReplaceAModel() throws IOException {
        Path other = Files.copy(Path.of("../../examples/town.inp"), folder.resolve("town.txt"));

        try (Results results = model.run()) {
            assertThatThrownBy(() -> results.writeReport("nodes", Map.of(), other))
                    .isInstanceOf(ModelException.class);
        }
        assertThat(other).hasSameBinaryContentAs(Path.of("../../examples/town.inp"));
    }
}

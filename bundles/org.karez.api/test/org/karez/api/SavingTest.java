package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;

/** Saving never leaves less than there was. */
class SavingTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void saveAProjectWithAScenario() {
        Model model = Model.open(Path.of("../../examples/tutorial.inp"));
        Scenarios.add(model.network(), "Wide", null);
        project = folder.resolve("town.karez");
        model.save(project);
    }

    @Test
    void aModelThatRefersToARemovedElementNeitherRunsNorReplacesItsFile() throws IOException {
        byte[] before = Files.readAllBytes(project);
        Model model = Model.open(project);
        model.run().close();

        model.network().getCurves().clear();

        assertThat(model.problems())
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains("not in the model");
        assertThatThrownBy(model::run).hasMessageContaining("not in the model");
        assertThatThrownBy(() -> model.save(project)).hasMessageContaining("not in the model");
        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void oneScenarioDoesNotReplaceItsProjectButDeletingOneIsSaved() {
        Model model = Model.open(project);

        assertThatThrownBy(() -> model.scenario("Wide").save(project)).hasMessageContaining("would be lost: Wide");

        model.network().getScenarios().clear();
        model.save(project);
        assertThat(Model.open(project).network().getScenarios()).isEmpty();
    }
}

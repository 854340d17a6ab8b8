package org.karez.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Converted;
import org.karez.io.Mutations;
import org.karez.io.OutputFile;
import org.karez.io.Project;
import org.karez.io.Ran;
import org.karez.io.Samples;
import org.karez.io.format.Arguments;
import org.karez.model.FlowUnits;
import org.karez.model.text.Names;
import org.karez.model.units.UnitConversion;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Variable;

/** The files beside the sample networks are EPANET's own. */
class ResultsImporterTest {
    private static final Path RESULTS = Samples.FOLDER.resolve("quality-age.out");

    @TempDir
    Path folder;

    @Test
    void resultsAloneGiveTheirNetwork() throws IOException {
        Project project = Converted.open(folder.resolve("a.txt"), Files.readAllBytes(RESULTS));
        Simulation model = Ran.of(Samples.text("quality-age")).simulation();
        assertThat(project.network().getNodes())
                .extracting(Names::of)
                .isEqualTo(model.nodes().stream().map(Names::of).toList());
        assertThat(project.network().getLinks())
                .extracting(link -> Names.of(link) + link.getTo().getId())
                .isEqualTo(model.links().stream()
                        .map(link -> Names.of(link) + link.getTo().getId())
                        .toList());
    }

    @Test
    void resultsThatAreAddedBelongToTheModelsElements() throws IOException {
        Project project = Project.open(Samples.FOLDER.resolve("quality-age.inp"));
        assertThat(project.add(RESULTS, Arguments.NONE).problems()).isEmpty();
        NetworkResults results = project.results().orElseThrow();
        assertThat(results.nodes())
                .containsExactlyInAnyOrderElementsOf(project.network().getNodes());
        assertThat(results.time(results.periodCount() - 1))
                .isEqualTo(project.network().getTimes().getDuration());
        assertThat(OutputFile.read(RESULTS).series(4))
                .endsWith(results.read(results.periodCount() - 1).column(Variable.FLOW));
    }

    @Test
    void resultsInOtherUnitsAreRefused() {
        Project project = Project.open(Samples.FOLDER.resolve("quality-age.inp"));
        UnitConversion.apply(project.network(), FlowUnits.AFD);
        assertThatThrownBy(() -> project.add(RESULTS, Arguments.NONE)).hasMessageContaining("a-f/d");
    }

    @Test
    void damageGivesAnErrorOrResults() throws IOException {
        byte[] sound = Files.readAllBytes(RESULTS);
        Mutations.assertSurvived(folder.resolve("a.out"), seed -> Mutations.of(sound, seed));
    }
}

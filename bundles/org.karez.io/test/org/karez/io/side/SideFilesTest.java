package org.karez.io.side;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.io.Converted;
import org.karez.io.Mutations;
import org.karez.io.Project;
import org.karez.io.Ran;
import org.karez.io.Samples;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;

class SideFilesTest {
    @TempDir
    Path folder;

    private final Project town = Project.open(Samples.EXAMPLES.resolve("town.inp"));
    private final Project tutorial = Project.open(Samples.EXAMPLES.resolve("tutorial.inp"));

    private List<Problem> add(String name, String text, String... arguments) throws IOException {
        return tutorial.add(Files.writeString(folder.resolve(name), text), Converted.arguments(arguments))
                .problems();
    }

    @Test
    void aScenarioPutsItsDataBack() {
        List<Float> before = Ran.of(town.network()).everything();
        Converted.write(town, folder.resolve("a.scn"));
        Network network = town.network();
        network.getRules().removeFirst();
        network.getQuality().setLimitingConcentration(3);
        network.getNodes().forEach(node -> node.setInitialQuality(2));
        Networks.only(Junction.class, network.getNodes())
                .forEach(junction -> junction.getDemands().add(eINSTANCE.createDemand()));
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            pipe.setDiameter(999);
            pipe.setRoughness(50);
            pipe.setBulkCoefficient(-3);
        }
        assertThat(town.add(folder.resolve("a.scn"), Arguments.NONE).problems()).isEmpty();
        assertThat(Ran.of(network).everything()).isEqualTo(before);
        assertThat(network.getTitle()).doesNotHaveDuplicates();
    }

    @Test
    void aMapReplacesCoordinatesVerticesAndLabels() {
        Network before = Networks.copy(town.network());
        Converted.write(town, folder.resolve("a.map"));
        town.network().getNodes().forEach(node -> node.setPosition(null));
        assertThat(town.add(folder.resolve("a.map"), Arguments.NONE).problems()).isEmpty();
        assertThat(EcoreUtil.equals(town.network(), before)).isTrue();
    }

    @Test
    void aPartialNetworkHasTheLayoutAlone() {
        Formats.named("partial").write(town.network(), null, folder.resolve("a.inp"), Arguments.NONE);
        Network outline = Project.open(folder.resolve("a.inp")).network();
        assertThat(outline.getLinks())
                .extracting(Links::path)
                .isEqualTo(town.network().getLinks().stream().map(Links::path).toList());
        assertThat(outline.getPatterns()).isEmpty();
    }

    @Test
    void aPatternFileIsNamedAfterItsFileAndWrittenBack() throws IOException {
        assertThat(add("rush hour.txt", "EPANET Pattern Data\r\nMornings\r\n1\r\n2,5\r\n"))
                .singleElement()
                .asString()
                .contains("decimal");
        Converted.write(tutorial, folder.resolve("a.pat"), "id=rush_hour");
        assertThat(Files.readString(folder.resolve("a.pat")))
                .isEqualTo("EPANET Pattern Data\r\nMornings\r\n1\r\n2.5\r\n");
        assertThatThrownBy(() -> Converted.write(tutorial, folder.resolve("a.pat")))
                .hasMessageContaining("Specify the ID");
    }

    @Test
    void aCurveFileReplacesThePointsOfItsCurve() throws IOException {
        String text = "EPANET Curve Data\r\nPUMP\r\nNew impeller\r\n1200  210.5\r\n";
        add("a.crv", text, "id=1");
        assertThat(Networks.only(Pump.class, tutorial.network().getLinks())
                        .getFirst()
                        .getHeadCurve()
                        .getPoints())
                .containsExactly(new Point(1200, 210.5));
        Converted.write(tutorial, folder.resolve("b.crv"));
        assertThat(Files.readString(folder.resolve("b.crv"))).isEqualTo(text);
    }

    @Test
    void calibrationDataTakesTheManualsShortForms() throws IOException {
        List<Problem> problems = add("a.dat", ";Fluoride, mg/L\n3 0 0.5\n  6:24 1.2\nGone 1 1\n3 12.7 0.9\n");
        assertThat(Converted.causes(problems))
                .satisfiesExactly(
                        guess -> assertThat(guess).contains("quality"),
                        place -> assertThat(place).contains("Gone"));
        Converted.write(tutorial, folder.resolve("b.dat"));
        assertThat(Files.readString(folder.resolve("b.dat")).lines())
                .containsExactly(
                        ";Fluoride, mg/L",
                        ";Variable: quality",
                        "3\t0\t0.5",
                        "3\t6.4\t1.2",
                        "3\t12.7\t0.9",
                        "Gone\t1\t1");
    }

    @Test
    void calibrationDataOfNoKnownVariableOrWithABadLineIsRefused() {
        assertThatThrownBy(() -> add("a.dat", "3 0 0.5")).hasMessageContaining("Specify the variable");
        assertThatThrownBy(() -> add("a.dat", "3 0 0.5\n3 noon high", "variable=head"))
                .hasMessageContaining("a.dat:2: error");
        assertThat(tutorial.network().getObservations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "a.pat/EPANET Pattern Data|x|1|2.5|3",
                "a.crv/EPANET Curve Data|PUMP|x|1 2|3 4",
                "a.dat/;Variable: head|A 1 2|3:30 4|B 5 6",
                "a.map/[COORDINATES]|A 1 2|[LABELS]|1 2 \"x\" A|[BACKDROP]|OFFSET 1 2",
                "a.scn/[DIAMETERS]|P 1|[RULES]|RULE 1|IF SYSTEM TIME > 1"
            })
    void damageGivesAnErrorOrAModel(String name, String text) throws IOException {
        Mutations.assertSurvived(
                folder.resolve(name),
                seed -> Mutations.of(text.replace('|', '\n').getBytes(UTF_8), seed));
    }
}

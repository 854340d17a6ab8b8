package org.karez.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.AttributeDefinition;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;

/** Asset registers, added to a model in litres per second. Its node 1 and its pipe 1 share their ID. */
class AddedTablesTest {
    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void open() throws IOException {
        project = Project.open(Files.writeString(folder.resolve("model.inp"), """
                [JUNCTIONS]
                1 0 1
                J 0 1
                [RESERVOIRS]
                R 50
                [PIPES]
                1 R 1 100 100 100
                P 1 J 100 100 100
                [COORDINATES]
                R 0 0
                1 100 0
                J 200 0
                [OPTIONS]
                Units LPS
                """));
    }

    /** Returns the problems, with a line for each. */
    private String add(String table) throws IOException {
        return project.add(Files.writeString(folder.resolve("table.csv"), table), Arguments.NONE).problems().stream()
                .map(Problem::cause)
                .collect(Collectors.joining("\n"));
    }

    private Pipe pipe(int place) {
        return (Pipe) project.network().getLinks().get(place);
    }

    /** A foot is 0.3048 m, an inch 25.4 mm, and a US gallon 3.785 L. */
    @Test
    void unitsInHeadingsAreConverted() throws IOException {
        assertThat(add("id,Length (ft),Diameter [in],Roughness (C),Demand (gpm)\nP,174,8,120,\nJ,,,,600\n"))
                .isEmpty();

        assertThat(pipe(1).getLength()).isCloseTo(174 * 0.3048, within(1e-9));
        assertThat(pipe(1).getDiameter()).isCloseTo(8 * 25.4, within(1e-9));
        assertThat(pipe(1).getRoughness()).isEqualTo(120);
        assertThat(Demands.total((Junction) project.network().getNodes().get(1)))
                .isCloseTo(37.85, within(0.01));
    }

    @Test
    void aUnitThatCannotBeConvertedIsNamed() throws IOException {
        assertThat(add("id,Length (chains)\nP,3\n")).contains("Length (chains)", "assumed to be in m");
        assertThatThrownBy(() -> add("id,Roughness (mm)\nP,0.1\n")).hasMessageContaining("Roughness (mm)");
    }

    @Test
    void rowsThatMatchNoElementAreListedAndMakeNone() throws IOException {
        assertThat(add("id,type,material\nP,pipe,CI\nP9,,DI\np,pipe,DI\nP,pipe,PVC\n"))
                .contains("were left out: P9, p.", "only the first of each was used: P.");

        assertThat(project.network().getNodes()).hasSize(3);
        assertThat(project.network().getLinks()).hasSize(2);
        assertThat(pipe(1).getAttributes().get("material")).contains("CI");
    }

    @Test
    void aTypeThatIsNoKindOfElementIsNamedAndDoesNotSendRowsToNodes() throws IOException {
        assertThat(add("id,type,material\n1,Main,CI\nP,Distribution,PVC\nP9,Main,CI\n"))
                .contains("not kept: Main, Distribution");

        assertThat(pipe(0).getAttributes().get("material")).contains("CI");
    }

    @Test
    void aStrayWordThatMakesAColumnATextIsNamed() throws IOException {
        assertThat(add("id,type,year\n1,pipe,1950\nP,pipe,unknown\nJ,junction,1960\n1,junction,1970\n"))
                .contains("\"year\" became a text attribute", "unknown");
    }

    @Test
    void aNameThatAShapefileHasShortenedFindsItsAttributeAgain() throws IOException {
        add("id,Install Year\nP,1950\n");
        Formats.toWrite(Path.of("out.shp")).write(project.network(), null, folder.resolve("out.shp"), Arguments.NONE);
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".shp"))
                    .sorted()
                    .toList()
                    .forEach(file -> project.add(file, Arguments.NONE));
        }

        assertThat(project.network().getAttributeDefinitions())
                .extracting(AttributeDefinition::getName)
                .containsExactly("Install Year");
    }
}

package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;
import org.karez.model.attribute.Attributes;
import org.karez.model.problem.Problem;

class AttributeColumnsTest {
    private static final String MAINS = """
            id,diameter,material,laid,year,lined,depth (m),code,notes,wkt
            P1,150,CI,1952-06-30,1952,yes,1.25,007,"O""Neil; 50% \u4e2d","LINESTRING(0 0,100 0)"
            P2,200,PVC,2001/1/2,2001,No,0.9,12,=1+1,"LINESTRING(100 0,200 0)"
            P3,100,,,,,,,,"LINESTRING(200 0,300 0)"
            """;

    @TempDir
    Path folder;

    private Project open(String name, String text) throws IOException {
        return Project.open(Files.writeString(folder.resolve(name), text));
    }

    private Path write(Network network, String name) {
        Formats.toWrite(Path.of(name)).write(network, null, folder.resolve(name), new Arguments(Map.of()));
        return folder.resolve(name);
    }

    private static List<String> definitions(Network network) {
        return network.getAttributeDefinitions().stream()
                .map(attribute -> attribute.getName() + " " + attribute.getType() + " " + attribute.getKinds())
                .toList();
    }

    private static List<Map<String, String>> values(Network network) {
        return network.getLinks().stream()
                .map(link -> link.getAttributes().asMap())
                .toList();
    }

    @Test
    void unmappedColumnsBecomeAttributesOfTheNarrowestType() throws IOException {
        Network network = open("mains.csv", MAINS).network();

        assertThat(definitions(network))
                .containsExactly(
                        "material TEXT [pipe]",
                        "laid DATE [pipe]",
                        "year NUMBER [pipe]",
                        "lined YES_NO [pipe]",
                        "depth NUMBER [pipe]",
                        "code TEXT [pipe]",
                        "notes TEXT [pipe]");
        assertThat(Attributes.named(network, "depth").orElseThrow().getUnit()).isEqualTo("m");
        assertThat(values(network).getFirst()).contains(entry("code", "007"), entry("notes", "O\"Neil; 50% \u4e2d"));
        assertThat(values(network).get(1)).contains(entry("laid", "2001-01-02"), entry("lined", "false"));
        assertThat(values(network).getLast()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "geojson", "shp", "dxf"})
    void attributesComeBackFromEveryFormat(String format) throws IOException {
        Network network = open("mains.csv", MAINS).network();

        Network back = Project.open(write(network, "out." + format)).network();

        assertThat(definitions(back)).isEqualTo(definitions(network));
        assertThat(values(back)).isEqualTo(values(network));
    }

    /** In dBASE III a field's name takes 11 bytes and is followed by its type. A date is YYYYMMDD, a logical T or F. */
    @Test
    void aShapefileHasRealDateAndLogicalFields() throws IOException {
        write(open("mains.csv", MAINS).network(), "out.shp");

        assertThat(Files.readString(folder.resolve("out.dbf"), ISO_8859_1))
                .contains("laid" + "\0".repeat(7) + "D", "lined" + "\0".repeat(6) + "L", "195206301952.0T");
    }

    @Test
    void aColumnThatIsNamedLikeAVariableIsRenamedWithAWarning() throws IOException {
        Project project = open("nodes.csv", "id;x;y;Level;rainfall\nJ1;0;0;first;1,5\nJ2;1;1;second;20\n");

        assertThat(project.problems()).map(Problem::cause).anyMatch(cause -> cause.contains("Level \u2192"));
        assertThat(project.network().getNodes().getFirst().getAttributes().asMap())
                .doesNotContainKey("Level")
                .containsValue("first")
                .containsEntry("rainfall", "1.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id;x;y;rent\nJ1;0,5;0;1.300", "id;x;y;rent;rain\nJ1;0;0;1.300;0,5", "id;x;y;rent\nJ1;0;0;1,300"
            })
    void aNumberThatMayHaveAThousandsSeparatorIsKeptAsTyped(String table) throws IOException {
        Network network = open("nodes.csv", table).network();

        assertThat(definitions(network)).contains("rent TEXT [junction]");
        assertThat(network.getNodes().getFirst().getAttributes().asMap().get("rent"))
                .matches("1[.,]300");
    }

    @Test
    void columnsBeyondTheLimitAreLeftOutWithAWarning() throws IOException {
        String headings = IntStream.range(0, 205).mapToObj(i -> ",c" + i).collect(Collectors.joining());
        Project project = open("wide.csv", "id,x,y" + headings + "\nJ1,0,0" + ",1".repeat(205));

        assertThat(project.network().getAttributeDefinitions()).hasSize(200);
        assertThat(project.problems()).map(Problem::cause).anyMatch(cause -> cause.contains("c200"));
    }
}

package org.karez.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.karez.builder.Layers.logOf;
import static org.karez.builder.Layers.pipe;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.RoughnessTable;
import org.karez.gis.Crs;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.problem.ProblemException;
import org.karez.model.topology.PipeCut;

class MappingTest {
    private Layers layers;

    @BeforeEach
    void begin(@TempDir Path folder) {
        layers = new Layers(folder);
        layers.recipe.year = 2020;
    }

    /** An inch is 25.4 mm. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "size;DN50;50",
                "size;OD 110;110",
                "size;63mm;63",
                "size;6 in;152.4",
                "size;1 1/2;38.1",
                "diameter;0.15;150",
                "diameter;8;203.2",
                "diameter;150;150",
                "diam_mm;20;20",
                "Diameter (cm);15;150"
            })
    void aSizeIsReadInTheUnitThatItsTextHeadingOrMagnitudeShows(String heading, String text, double millimetres) {
        Network built = layers.with(LayerRole.PIPES, "id," + heading, "A," + text + "|0 0,100 0")
                .build();

        assertThat(pipe(built, "A").getDiameter()).isCloseTo(millimetres, within(1e-6));
    }

    @Test
    void theUsersValuesAndDefaultsComeBeforeAnyGuess() {
        layers.with(
                LayerRole.PIPES,
                "id,bore,use",
                "A,DN110,water|0 0,100 0",
                "B,unknown,water|100 0,200 0",
                "C,DN110,drain|200 0,300 0");
        layers.words.field("pipes.diameter=BORE");
        layers.words.value("pipes.diameter:DN110=99.4");
        layers.words.fallback("pipes.diameter=2 in");
        layers.words.field("pipes.include=use");
        layers.words.value("pipes.include:drain=omit");
        Network built = layers.build();

        assertThat(Networks.only(Pipe.class, built.getLinks()))
                .extracting(Pipe::getDiameter)
                .containsExactly(99.4, 50.8);
        assertThat(logOf(built).names(BuildStep.VALUES_NOT_UNDERSTOOD)).containsExactly("pipes.diameter \"unknown\"");
        assertThat(logOf(built).names(BuildStep.EXCLUDED)).containsExactly("pipes C");
    }

    @Test
    void roughnessFollowsMaterialAndAge() {
        layers.recipe.roughness = RoughnessTable.parse("Material;Age;C\nCI cast-iron;0;130\nCI;50;80,5\n", "table.csv");
        Network built = layers.with(
                        LayerRole.PIPES,
                        "id,material,laid",
                        "new,Cast Iron,2001-05-06|0 0,1000 0",
                        "old,ci,1970|1000 0,2000 0",
                        "undated,CI,1900-01-01|2000 0,3000 0",
                        "odd,wood,1950|3000 0,4000 0")
                .build();

        assertThat(Networks.only(Pipe.class, built.getLinks()))
                .extracting(Pipe::getRoughness)
                .containsExactly(130.0, 80.5, 80.5, 100.0);
        assertThat(logOf(built).count(BuildStep.AGE_UNKNOWN)).isOne();
        assertThat(logOf(built).names(BuildStep.ROUGHNESS_ASSUMED)).containsExactly("wood \u2192 100");
        assertThat(pipe(built, "old").getAttributes().get("material")).contains("ci");
    }

    @Test
    void aStatedLengthShowsItsUnitBesideTheDrawnOne() {
        layers.recipe.sourceEpsg = Crs.WGS84;
        // A thousandth of a degree of latitude is 110.6 m at the equator.
        assertThat(pipe(
                                layers.with(LayerRole.PIPES, "id,length", "A,400|9 0,9 0.001")
                                        .build(),
                                "A")
                        .getLength())
                .isCloseTo(121.92, within(1e-6));
    }

    @Test
    void layersInDegreesAreBuiltInTheirUtmZone() {
        Network built = layers.with(LayerRole.PIPES, "id,length", "A,0.001|9 -0.002,9 -0.001")
                .build();

        assertThat(built.getMap().getEpsg()).isEqualTo(32732);
        assertThat(pipe(built, "A").getLength()).isCloseTo(110.57, within(0.1));
        assertThat(logOf(built).count(BuildStep.DEGREES_ASSUMED)).isOne();
    }

    @Test
    void aColumnThatIsNotThereIsAnErrorThatListsTheColumns() {
        layers.pipes("A,100|0 0,100 0").words.field("pipes.diameter=DN");

        assertThatThrownBy(layers::build)
                .hasMessageContaining("pipes.csv")
                .hasMessageContaining("\"DN\"")
                .hasMessageContaining("id, diameter");
    }

    @Test
    void elevationsComeFromColumnsThenZValuesThenAlongThePipes() {
        Network built = layers.with(
                        LayerRole.PIPES, "id", "A|0 0,100 0", "B|100 0,400 0", "C|400 0 40,500 0 60", "D|450 0,450 80")
                .with(LayerRole.JUNCTIONS, "id,elevation", "J,20|0 0")
                .build();

        assertThat(PipeCut.elevationOf(pipe(built, "B").getFrom())).isCloseTo(25, within(0.001));
        assertThat(PipeCut.elevationOf(pipe(built, "D").getFrom())).isCloseTo(50, within(0.001));
        assertThat(logOf(built).count(BuildStep.ELEVATIONS_INTERPOLATED)).isEqualTo(2);
    }

    /** The spots lie on the plane z = 10 + x / 10 + y / 5. */
    @Test
    void spotHeightsAreInterpolatedAndANodeOutsideThemIsNamed() {
        Network built = layers.pipes("A,100|30 20,300 20")
                .with(LayerRole.ELEVATION, "level", "10|0 0", "20|100 0", "30|0 100", "40|100 100")
                .build();

        assertThat(PipeCut.elevationOf(pipe(built, "A").getFrom())).isCloseTo(17, within(0.001));
        assertThat(logOf(built).names(BuildStep.OUTSIDE_TERRAIN))
                .containsExactly(pipe(built, "A").getTo().getId());
    }

    @Property(tries = 300, seed = "17")
    void anyRoughnessTableIsReadOrRefusedWithItsCause(
            @ForAll @StringLength(max = 40) @Chars({'a', '1', '0', ',', ';', '\t', '\n', '.', '-', '"', ' '})
                    String text) {
        try {
            RoughnessTable table = RoughnessTable.parse(text, "t.csv");
            assertThat(table.rows()).isNotEmpty().allMatch(row -> row.roughness() > 0 && row.age() >= 0);
            assertThat(RoughnessTable.parse(table.toString(), "")).isEqualTo(table);
        } catch (ProblemException e) {
            assertThat(e.problem().location().file()).isEqualTo("t.csv");
        }
    }
}

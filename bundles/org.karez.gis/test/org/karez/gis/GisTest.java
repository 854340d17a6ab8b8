package org.karez.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.Units;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.Variable;

class GisTest {
    private static final Path TOWN = Path.of("..", "..", "examples", "town.inp");

    @TempDir
    Path folder;

    private static Arguments arguments(String... given) {
        return new Arguments(Stream.of(given)
                .map(each -> each.split("=", 2))
                .collect(Collectors.toMap(each -> each[0], each -> each[1])));
    }

    private Project open(String name, String text, String... given) throws IOException {
        return Project.open(Files.writeString(folder.resolve(name), text.replace('|', '\n')), null, arguments(given));
    }

    private Path write(Network network, NetworkResults results, String name, String... given) {
        Formats.toWrite(Path.of(name)).write(network, results, folder.resolve(name), arguments(given));
        return folder.resolve(name);
    }

    private static List<String> ends(Project project) {
        return project.network().getLinks().stream()
                .map(link -> link.getId() + ":" + link.getFrom().getId() + "-"
                        + link.getTo().getId())
                .toList();
    }

    private static List<Object> facts(Element element) {
        List<Object> facts = new ArrayList<>(List.of(Names.of(element)));
        Stream.of(
                        "position",
                        "elevation",
                        "head",
                        "maximumLevel",
                        "length",
                        "diameter",
                        "roughness",
                        "setting",
                        "type",
                        "status",
                        "description")
                .map(element.eClass()::getEStructuralFeature)
                .filter(Objects::nonNull)
                .map(element::eGet)
                .forEach(facts::add);
        facts.add(
                element instanceof Link link
                        ? Links.path(link)
                        : element instanceof Junction junction
                                ? (Object) (float) junction.getDemands().stream()
                                        .mapToDouble(Demand::getBaseFlow)
                                        .sum()
                                : "");
        return facts;
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.geojson", "a.shp", "a.dxf", "a.csv"})
    void aNetworkComesBackWithItsShapesAndValues(String name) {
        Network town = Project.open(TOWN).network();
        town.getNodes().get(0).setId("=1+1");
        town.getNodes().get(1).setId("一号 \"泵\", ^\\U+0041");
        town.getMap().setUnits(MapUnits.METERS);
        Project again = Project.open(write(town, null, name));
        assertThat(again.readingProblems()).singleElement().asString().contains("patterns and curves");
        assertThat(Units.of(again.network())).isEqualTo(Units.of(town));
        assertThat(again.network().getNodes())
                .extracting(GisTest::facts)
                .isEqualTo(town.getNodes().stream().map(GisTest::facts).toList());
        assertThat(again.network().getLinks())
                .extracting(GisTest::facts)
                .isEqualTo(town.getLinks().stream().map(GisTest::facts).toList());
    }

    @Test
    void anIdIsNoFormulaInASpreadsheet() throws IOException {
        assertThat(Files.readString(write(open("a.csv", "id,x,y|=1+1,-1,2").network(), null, "b.csv")))
                .contains("\n'=1+1,")
                .contains(",-1,2");
    }

    @Test
    void theResultsOfTheTimeThatIsNamedAreAttributes() throws IOException {
        Network town = Project.open(TOWN).network();
        Simulation simulation = new Simulation(town);
        ResultStore store = new ResultStore(Long.MAX_VALUE);
        simulation.run(store);
        NetworkResults results = new NetworkResults(simulation.nodes(), simulation.links(), store);
        float pressure = results.read(results.periodAt(7 * 3600)).column(Variable.PRESSURE)[0];
        assertThat(Files.readAllLines(write(town, results, "a.geojson", "time=7:00"))
                        .get(1))
                .contains("\"pressure\":" + pressure, "\"time\":\"7:00\"");
        assertThatThrownBy(() -> write(town, results, "a.geojson", "time=7:01"))
                .hasMessageContaining("no period at 7:01");
    }

    /** On the central meridian of a UTM zone the easting is 500 km, and 45 degrees north is 4,982,950.4 m. */
    @Test
    void coordinatesAreReprojectedBothWays() throws IOException {
        Project project = open("a.csv", "id,lon,lat|A,15,45", "to-crs=EPSG:32633");
        Point position = project.network().getNodes().getFirst().getPosition();
        assertThat(position.distanceTo(new Point(500_000, 4_982_950.4))).isLessThan(0.01);
        assertThat(Files.readString(write(project.network(), null, "a.geojson")))
                .contains("[15.0,45.0]");
        assertThat(Project.open(write(project.network(), null, "a.shp"))
                        .network()
                        .getMap()
                        .getEpsg())
                .isEqualTo(32_633);
        assertThatThrownBy(() -> open("a.csv", "id,x,y|A,1,2", "to-crs=4326")).hasMessageContaining("not known");
        assertThatThrownBy(() -> open("a.csv", "id,x,y|A,1,200", "from-crs=4326", "to-crs=32633"))
                .hasMessageContaining("1, 200");
    }

    @ParameterizedTest
    @CsvSource({
        "PROJCS,WGS_1984_UTM_Zone_33N,32633",
        "GEOGCS,GCS_WGS_1984,4326",
        "PROJCS,ETRS_1989_UTM_Zone_32N,25832",
        "PROJCS,WGS_1984_Web_Mercator_Auxiliary_Sphere,3857",
        "PROJCS,Site grid,0"
    })
    void anEsriProjectionIsKnownByItsName(String kind, String name, int code) {
        assertThat(WktIdentifier.codeOf(kind + "[\"" + name + "\",UNIT[\"Meter\",1.0]]"))
                .isEqualTo(code);
    }

    /** At 45 degrees a thousandth of a degree of latitude is 111.13 m. */
    @Test
    void endsSnapInMetresAndLengthsComeFromTheGeometry() throws IOException {
        String json = """
            {"features": [{"properties": {"ASSET": 7, "DN": "150"},
              "geometry": {"type": "LineString", "coordinates": [[15, 45], [15, 45.001]]}},
            {"properties": {"ASSET": 8},
              "geometry": {"type": "MultiLineString", "coordinates":
                [[[15.000005, 45.001], [15, 45.002]], [[15, 45.002], [15, 45.003]]]}},
            {"id": "Works", "properties": {"type": "Reservoir"},
              "geometry": {"type": "Point", "coordinates": [15, 45, 310]}}],
            "type": "FeatureCollection"}""";
        assertThat(ends(open("a.txt", json))).containsExactly("P1:Works-J1", "P2:J2-J3");
        Project project = open("a.txt", json, "snap=0.5", "fields=id=asset");
        assertThat(ends(project)).containsExactly("7:R1-J1", "8:J1-J2");
        Pipe pipe = (Pipe) project.network().getLinks().getFirst();
        assertThat(pipe.getLength()).isCloseTo(111.13, within(0.01));
        assertThat(pipe.getDiameter()).isEqualTo(150);
        assertThat(((Reservoir) pipe.getFrom()).getHead()).isEqualTo(310);
        assertThat(project.problems()).asString().contains("no diameter for 1", "L/s, m and mm");
    }

    @Test
    void tablesAsSpreadsheetsSaveThemMakeOneNetwork() throws IOException {
        Project project =
                open("pipes.csv", "\ufeffPipes of 2024||Name;From;To;Length (m);Diameter|1;R;A;100,5;200|;;;;|");
        project.add(Files.writeString(folder.resolve("nodes.csv"), "ID\tX\tY\tElev\nA\t1\t2\t30\n"), Arguments.NONE);
        assertThat(ends(project)).containsExactly("1:R-A");
        assertThat(((Pipe) project.network().getLinks().getFirst()).getLength()).isEqualTo(100.5);
        assertThat(((Junction) project.network().getNodes().get(1)).getElevation())
                .isEqualTo(30);
    }

    @Test
    void aBadValueIsNamedWithItsLine() throws IOException {
        assertThat(open("a.csv", "id,from,to,diameter|1,A,B,8|2,B,C,8in").readingProblems())
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("a.csv:3", "8in");
        assertThatThrownBy(() -> open("a.csv", "id,x,y|A,1,5,2")).hasMessageContaining("a.csv:2");
    }

    /** A bulge of 1 is half a circle. */
    @Test
    void aDrawingGivesTheLinesOfItsChosenLayers() throws IOException {
        String drawing = ("0|SECTION|2|ENTITIES|0|LINE|8|Mains|10|0|20|0|11|10|21|0|0|LWPOLYLINE|"
                        + "8|Mains|10|10|20|0|42|1|10|30|20|0|0|LINE|8|Roads|10|5|20|5|11|" + "9|21|9|")
                + "0|INSERT|8|Mains|2|Tank|10|30|20|0|30|55|0|ATTRIB|2|ID|1|T\\U+00e9|0|SEQEND|0|ENDSEC|0|EOF";
        Project project = open("a.txt", drawing, "layers=mains");
        assertThat(ends(project)).containsExactly("P1:J1-J2", "P2:J2-Té");
        Pipe arc = (Pipe) project.network().getLinks().get(1);
        assertThat(arc.getLength()).isCloseTo(10 * Math.PI, withinPercentage(0.1));
        assertThat(arc.getVertices()).allMatch(vertex -> vertex.y() < 0);
        assertThat(((Tank) arc.getTo()).getElevation()).isEqualTo(55);
    }

    @ParameterizedTest
    @CsvSource({"a.geojson,a.geojson", "a.shp,a.shp", "a.shp,a.dbf", "a.dxf,a.dxf", "a.csv,a.csv"})
    void damageGivesAnErrorOrAModel(String name, String part) throws IOException {
        Path file = write(Project.open(TOWN.resolveSibling("tutorial.inp")).network(), null, name);
        byte[] sound = Files.readAllBytes(folder.resolve(part));
        Random random = new Random(34);
        int refused = 0;
        for (int i = Integer.getInteger("karez.fuzz", 300); i > 0; i--) {
            byte[] bytes =
                    Arrays.copyOf(sound, random.nextInt(6) == 0 ? random.nextInt(1, sound.length) : sound.length);
            random.ints(random.nextInt(1, 4), 0, bytes.length)
                    .forEach(at -> bytes[at] =
                            random.nextBoolean() ? (byte) random.nextInt() : sound[random.nextInt(sound.length)]);
            Files.write(folder.resolve(part), bytes);
            try {
                assertThat(Project.open(file).problems()).allMatch(problem -> problem.location() != null);
            } catch (ProblemException e) {
                if (e.getMessage().contains("plug-in")) {
                    throw new AssertionError("try " + i, e);
                }
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"a.csv,a|", "a.dxf,0|POINT|", "a.geojson,\"geometry\""})
    void tooManyFeaturesAreRefusedBeforeTheyAreRead(String name, String each) {
        assertThatThrownBy(() -> open(name, each.repeat(5_001_000))).hasMessageContaining("5000000 nodes and links");
    }
}

package org.karez.basemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.basemap.ControlPointFit.ControlPoint;
import org.karez.basemap.ControlPointFit.Method;
import org.karez.gis.CoordinateSystem;
import org.karez.io.Project;
import org.karez.model.BaseLayer;
import org.karez.model.KarezFactory;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.SavedArgument;
import org.karez.model.SavedView;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.Customers;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.Scenarios;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Coordinate systems, reprojection and control points. */
class RelocationTest {
    private final Network network =
            Project.open(Path.of("../../examples/tutorial.inp")).network();

    private Node node(String id) {
        return Networks.byId(network.getNodes()).get(id);
    }

    private static List<ControlPoint> planted(Affine truth, Point... places) {
        return Stream.of(places)
                .map(place -> new ControlPoint(place, truth.apply(place)))
                .toList();
    }

    private void georeference(Affine truth, int epsg, boolean measures) {
        ControlPointFit fit = ControlPointFit.of(
                planted(truth, new Point(0, 0), new Point(900, 0), new Point(0, 700)), Method.AFFINE, false, false);
        Relocation.georeferencing(network, fit, epsg, share -> {}).apply(network, measures);
    }

    @Test
    void systemsAreFoundByWordsAndByCode() {
        assertThat(CoordinateSystem.search("wgs84 utm 36s", 5).getFirst().code())
                .isEqualTo(32736);
        assertThat(CoordinateSystem.search("EPSG:27700", 5))
                .map(CoordinateSystem::code)
                .containsExactly(27700);
        assertThat(CoordinateSystem.search("kentucky north ft", 50))
                .map(CoordinateSystem::code)
                .contains(2246);
        assertThat(CoordinateSystem.search("atlantis", 5)).isEmpty();
    }

    /** PROJ chooses among several datum shifts by place, where Proj4J has one for each system. */
    @Test
    void reprojectingGivesTheCoordinatesThatProjDoes() throws IOException {
        for (String line : Files.readAllLines(Samples.FOLDER.resolve("points.txt")).stream()
                .skip(1)
                .toList()) {
            double[] row =
                    Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
            network.getNodes().forEach(node -> node.setPosition(new Point(row[1], row[2])));
            network.getLinks().forEach(link -> link.getVertices().clear());
            network.getMap().getLabels().clear();
            Relocation.assign(network, (int) row[0]);
            assertThat(node("2").getPosition()).isEqualTo(new Point(row[1], row[2]));

            Relocation.reprojecting(network, (int) row[3], share -> {}).apply(network, false);

            double metres =
                    node("2").getPosition().distanceTo(new Point(row[4], row[5])) / Projections.metreIn((int) row[3]);
            assertThat(metres).as(line).isLessThan(row[0] == 21036 ? 4 : 0.01);
        }
    }

    @Test
    void everythingWithCoordinatesMovesInEveryScenarioAndNoInputChanges() {
        Link link = network.getLinks().getFirst();
        link.getVertices().add(new Point(10, 20));
        Customers.assign(
                link,
                new CustomerList(List.of(
                        new ServiceConnection(new Customer("A", new Point(30, 40), 1, null, null, 0), 0.5, false))));
        Customers.assignUnallocated(
                network,
                new CustomerList(
                        List.of(ServiceConnection.none(new Customer("B", new Point(50, 60), 1, null, null, 0)))));
        SavedView view = KarezFactory.eINSTANCE.createSavedView();
        SavedArgument area = KarezFactory.eINSTANCE.createSavedArgument();
        view.setTypeId("map");
        area.setKey("area");
        area.setText("0 0 100 50");
        view.getArguments().add(area);
        network.getSavedViews().add(view);
        Scenarios.add(network, "Moved", null);
        Scenarios.enter(network, "Moved");
        node("2").setPosition(new Point(1, 2));
        Point label = network.getMap().getLabels().getFirst().getPosition();
        String digest = InputDigest.ofModel(network);
        Affine truth = new Affine(0, -2, 500_000, 2, 0, 5_000_000);

        georeference(truth, 32633, false);

        assertThat(node("2").getPosition()).isEqualTo(new Point(499_996, 5_000_002));
        assertThat(link.getVertices().getLast()).isEqualTo(new Point(499_960, 5_000_020));
        assertThat(Customers.of(network))
                .map(Customer::position)
                .containsExactly(new Point(499_920, 5_000_060), new Point(499_880, 5_000_100));
        assertThat(network.getMap().getLabels().getFirst().getPosition()).isEqualTo(truth.apply(label));
        assertThat(area.getText()).isEqualTo("499900 5000000 500000 5000200");
        assertThat(InputDigest.ofModel(network)).isEqualTo(digest);
        assertThat(Scenarios.changes(network, "Moved")).hasSize(1);
        Scenarios.enter(network, null);
        assertThat(node("2").getPosition()).isEqualTo(new Point(498_600, 5_000_300));
        assertThat(network.getMap().getEpsg()).isEqualTo(32633);
    }

    @Test
    void pipesAreMeasuredOnlyIfThatIsAsked() {
        Pipe pipe = Networks.only(Pipe.class, network.getLinks()).getFirst();

        georeference(new Affine(2, 0, 500_000, 0, 2, 5_000_000), 32633, true);

        // Its nodes were 320 units apart.
        assertThat(pipe.getLength())
                .isCloseTo(640 / Units.METRES_PER_FOOT * Units.of(network).scale(Quantity.LENGTH), within(0.001));
    }

    @Test
    void aBackdropTurnsWithTheNetwork() throws IOException {
        NetworkMap map = network.getMap();
        map.setBackdropImage(Files.readAllBytes(Samples.FOLDER.resolve("world.png")));
        map.setBackdropLowerLeft(new Point(0, 0));
        map.setBackdropUpperRight(new Point(1280, 960));
        Affine truth = new Affine(0.8, -0.6, 500_000, 0.6, 0.8, 5_000_000);

        georeference(truth, 32633, false);

        // The sample's red and green are twice the column and the row of each pixel.
        Picture picture = Picture.decode(map.getBackdropImage(), 1_000_000).orElseThrow();
        Point pixel = Affine.filling(
                        Box.between(map.getBackdropLowerLeft(), map.getBackdropUpperRight()),
                        picture.width(),
                        picture.height())
                .inverse()
                .apply(truth.apply(new Point(1005, 960 - 205)));
        int colour = picture.at(pixel.x(), pixel.y());
        assertThat(colour >> 16 & 0xff).isCloseTo(200, within(2));
        assertThat(colour >> 8 & 0xff).isCloseTo(40, within(2));
    }

    @Test
    void aLayerWithNoSystemOfItsOwnStaysUnderAReprojectedNetwork(@TempDir Path folder) throws IOException {
        BaseLayer layer = Samples.allowed(Samples.copy(folder, "world.png", "world.pgw"));
        network.getBaseLayers().add(layer);
        georeference(new Affine(1, 0, 511_000, 0, 1, 5_712_000), 32633, false);

        Relocation.reprojecting(network, 3035, share -> {}).apply(network, false);

        assertThat(Samples.differenceFromGdal(
                        Samples.render(Samples.WINDOW, layer).picture(), "world.png"))
                .isLessThan(0.6);
    }

    @Test
    void aSystemThatCannotHoldTheNetworkIsRefusedAndADoubtfulOneIsWarnedOf() {
        assertThatThrownBy(() -> Relocation.assign(network, 4326)).hasMessageContaining("outside the area");
        assertThatThrownBy(() -> Relocation.reprojecting(network, 4326, share -> {}))
                .hasMessageContaining("no coordinate system");
        georeference(new Affine(1, 0, 700_000, 0, 1, 4_200_000), 32616, false);
        Point before = node("2").getPosition();

        assertThat(Relocation.reprojecting(network, 3857, share -> {}).warnings())
                .singleElement()
                .asString()
                .contains("differ by 27%");
        assertThat(Relocation.reprojecting(network, 26716, share -> {}).warnings())
                .singleElement()
                .asString()
                .contains("no datum shift");
        network.setBuildRecord(KarezFactory.eINSTANCE.createBuildRecord());
        ControlPointFit still = ControlPointFit.of(
                planted(Affine.scaling(1, 1), before, new Point(0, 0)), Method.SIMILARITY, false, false);
        assertThat(Relocation.georeferencing(network, still, 32616, share -> {}).warnings())
                .singleElement()
                .asString()
                .contains("built from GIS layers");
        node("8").setPosition(new Point(1e12, 1e12));
        assertThatThrownBy(() -> Relocation.reprojecting(network, 4326, share -> {}))
                .hasMessageContaining("outside the area");
        assertThat(node("2").getPosition()).isEqualTo(before);
    }

    @Test
    void aPlantedTransformationIsFoundAgain() {
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            double angle = random.nextDouble(-3, 3);
            double scale = random.nextDouble(0.1, 50);
            Method method = Method.values()[trial % 2];
            double stretch = method == Method.AFFINE ? random.nextDouble(0.5, 2) : 1;
            Affine truth = new Affine(
                    scale * Math.cos(angle),
                    -scale * Math.sin(angle) * stretch,
                    6e5,
                    scale * Math.sin(angle),
                    scale * Math.cos(angle) * stretch,
                    9e6);
            Point[] places = Stream.generate(() -> new Point(random.nextDouble(1000), random.nextDouble(1000)))
                    .limit(5)
                    .toArray(Point[]::new);

            ControlPointFit fit = ControlPointFit.of(planted(truth, places), method, false, false);

            assertThat(fit.transform().apply(new Point(-500, 70)).distanceTo(truth.apply(new Point(-500, 70))))
                    .isLessThan(1e-5);
            assertThat(fit.rotation()).isCloseTo(Math.toDegrees(angle), within(1e-6));
            assertThat(fit.warnings()).isEmpty();
        }
    }

    /** An affine fit to a square shares the error of one corner equally among the four. */
    @Test
    void aWrongPointShowsInTheResiduals() {
        List<ControlPoint> points =
                new ArrayList<>(planted(Affine.scaling(1, 1), new Point(0, 0), new Point(100, 0), new Point(0, 100)));
        points.add(new ControlPoint(new Point(100, 100), new Point(140, 100)));

        ControlPointFit fit = ControlPointFit.of(points, Method.AFFINE, false, false);

        assertThat(fit.residuals()).allSatisfy(residual -> assertThat(residual).isCloseTo(10, within(1e-9)));
        assertThat(fit.warnings()).singleElement().asString().contains("largest residual");
    }

    /** At 60 degrees north a degree of longitude is half as long as one of latitude. */
    @Test
    void shapesStayTrueInDegrees() {
        UnaryOperator<Point> toDegrees = Projections.between(32633, 4326);
        List<ControlPoint> points = Stream.of(new Point(0, 0), new Point(1000, 0), new Point(0, 1000))
                .map(place ->
                        new ControlPoint(place, toDegrees.apply(new Point(500_000 + place.x(), 6_650_000 + place.y()))))
                .toList();

        assertThat(ControlPointFit.of(points, Method.SIMILARITY, false, true).rootMeanSquare())
                .isLessThan(0.2);
    }

    @Test
    void pointsThatFixNothingAreRefusedAndSwappedAxesAreNoticed() {
        List<ControlPoint> line = planted(Affine.scaling(2, 2), new Point(0, 0), new Point(1, 1), new Point(2, 2));
        Point same = new Point(0.1, 0.1);

        assertThatThrownBy(() -> ControlPointFit.of(line.subList(0, 1), Method.SIMILARITY, false, false))
                .hasMessageContaining("at least 2");
        assertThatThrownBy(() -> ControlPointFit.of(line, Method.AFFINE, false, false))
                .hasMessageContaining("one line");
        assertThatThrownBy(() -> ControlPointFit.of(
                        line.stream()
                                .map(point -> new ControlPoint(point.model(), same))
                                .toList(),
                        Method.SIMILARITY,
                        false,
                        false))
                .hasMessageContaining("coincide");
        assertThat(ControlPointFit.of(
                                planted(
                                        new Affine(0, 1, 0, 1, 0, 0),
                                        new Point(0, 0),
                                        new Point(1, 0),
                                        new Point(0, 1)),
                                Method.AFFINE,
                                false,
                                false)
                        .warnings())
                .anyMatch(warning -> warning.cause().contains("mirrors"));
    }
}

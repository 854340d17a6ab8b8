package org.karez.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Project;
import org.karez.model.Link;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

class MapTest {
    private static final Path TUTORIAL =
            Path.of(System.getProperty("karez.examples", "../../examples"), "tutorial.inp");

    private final Network network = Project.open(TUTORIAL).network();
    private final Scene scene = new Scene(network);
    private final Viewport view = Viewport.fitting(scene.extent().orElseThrow(), false, 800, 400);

    private static double ink(Raster raster) {
        return IntStream.of(raster.pixels())
                        .mapToDouble(pixel -> (pixel & 0xff) / 255.0)
                        .sum()
                / (raster.density * raster.density);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2})
    void shapesCoverTheirAreaAtAnyDensity(double density) {
        Map<Double, Consumer<Raster>> shapes = Map.of(
                3 * 50.0,
                raster -> raster.line(10, 20, 40, 60, 3, 0xff),
                Math.PI * 64,
                raster -> raster.disc(30.3, 30.8, 8, 0xff),
                20 * 30 / 2.0,
                raster -> raster.polygon(new double[] {10, 10, 30, 10, 10, 40}, 0, 0xff));
        shapes.forEach((area, shape) -> {
            Raster raster = new Raster(80, 80, density);
            shape.accept(raster);
            assertThat(ink(raster)).isCloseTo(area, within(0.03 * area));
        });
    }

    @Test
    void anyViewCanBePaintedAndShowsANodeWhereThePickerFindsIt() {
        Random random = new Random(1);
        MapAppearance appearance = new MapAppearance(network, false);
        for (int round = 0; round < 200; round++) {
            Node node = network.getNodes().get(random.nextInt(6));
            Point at = view.toScreen(node.getPosition());
            Viewport zoomed = view.zoomed(Math.pow(10, random.nextDouble(0, 7)), at.x(), at.y());
            Raster raster = new Raster(800, 400, 1);
            NetworkPainter painter = new NetworkPainter(
                    raster,
                    new MapFrame(
                            scene,
                            zoomed,
                            100,
                            appearance,
                            ElementShading.NONE,
                            ElementShading.NONE,
                            MapFrame.NO_FLOWS,
                            SelectionMask.NONE));
            raster.fill(appearance.ground());
            painter.paintNetwork();
            assertThat(raster.pixels()[(int) at.y() * 800 + (int) at.x()]).isEqualTo(appearance.node());
            assertThat(new Picker(scene, zoomed).elementAt(at.x(), at.y())).contains(node);
        }
    }

    @Test
    void aSceneThatFollowsEditsIsTheSameAsANewOne() {
        Node moved = network.getNodes().get(3);
        moved.setPosition(new Point(5, 5));
        network.getLinks().remove(0);
        network.getLinks().move(0, 6);
        Scene followed = scene.after(network, List.of(network, moved));
        Scene fresh = new Scene(network);
        assertThat(followed.places).isEqualTo(fresh.places);
        assertThat(followed.start).isEqualTo(fresh.start);
        assertThat(followed.points).startsWith(Arrays.copyOf(fresh.points, fresh.start[8]));
        assertThat(followed.linkSymbols).isEqualTo(fresh.linkSymbols);
        assertThat(SelectionMask.of(followed, Set.of(moved, network.getLinks().get(2))))
                .isEqualTo(new SelectionMask(BitSet.valueOf(new long[] {8}), BitSet.valueOf(new long[] {4})));
    }

    @Test
    void aSceneStaysTheSameAsANewOneThroughRandomEdits() {
        Random random = new Random(1);
        List<Link> removed = new ArrayList<>();
        Scene followed = scene;
        for (int step = 0; step < 300; step++) {
            Node node = network.getNodes().get(random.nextInt(network.getNodes().size()));
            Link link = network.getLinks().get(random.nextInt(network.getLinks().size()));
            Point place = new Point(random.nextInt(100), random.nextInt(100));
            int kind = random.nextInt(5);
            switch (kind) {
                case 0 -> node.setPosition(place);
                case 1 -> link.getVertices().add(place);
                case 2 -> network.getNodes().move(0, node);
                default -> {
                    if (removed.isEmpty() || (kind == 3 && removed.size() < 3)) {
                        network.getLinks().remove(link);
                        removed.add(link);
                    } else {
                        network.getLinks().add(random.nextInt(network.getLinks().size()), removed.removeLast());
                    }
                }
            }
            followed = kind == 0 && step % 2 == 0
                    ? followed.afterMoving(network, List.of(node))
                    : followed.after(network, List.of(kind == 0 ? node : kind == 1 ? link : network));
            Scene fresh = new Scene(network);
            assertThat(followed.places).isEqualTo(fresh.places);
            assertThat(followed.start).isEqualTo(fresh.start);
            assertThat(followed.linksNear(new Box(20, 20, 40, 40))).isEqualTo(fresh.linksNear(new Box(20, 20, 40, 40)));
            assertThat(followed.points).startsWith(Arrays.copyOf(fresh.points, fresh.start[fresh.links.length]));
            assertThat(List.of(followed.nodeSymbols, followed.linkSymbols))
                    .containsExactly(fresh.nodeSymbols, fresh.linkSymbols);
        }
    }

    @Test
    void degreesKeepTheirDigitsAndTheirProportions() {
        Viewport north = Viewport.fitting(new Box(10, 59.999, 10.004, 60.001), true, 800, 800);
        Point place = new Point(10.0012345, 60.0004321);
        Point seen = north.toScreen(place);
        assertThat(north.tidy(north.toMap(seen.x(), seen.y()))).isEqualTo(place);
        assertThat(north.screenX(10.002) - north.screenX(10))
                .isCloseTo(north.screenY(60) - north.screenY(60.001), within(1e-6));
        ScaleBar bar = ScaleBar.of(north, MapUnits.DEGREES, true);
        // At 60 degrees north, a degree of longitude is 55,800 m.
        assertThat(bar.label()).isEqualTo("20 m");
        assertThat((double) bar.points()).isCloseTo(north.screenX(10 + 20 / 55_800.0) - north.screenX(10), within(1.0));
    }

    @Test
    void classesHoldAboutEqualCountsBetweenRoundLimits() {
        float[] values = new float[101];
        IntStream.range(0, 100).forEach(i -> values[i] = 10.3f + i);
        values[100] = Float.NaN;
        ElementShading shading = ElementShading.of("", values, Legend.of(Legend.quantiles(values, 5)));
        assertThat(shading.legend().breaks()).containsExactly(30, 50, 70, 90);
        assertThat(IntStream.of(0, 19, 20, 99, 100).map(shading::classOf)).containsExactly(0, 0, 1, 4, -1);
    }

    @Test
    void aWorldFileGivesTheCentreOfTheFirstPixel(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Town.PGW"), "\ufeff2,0\r\n0\r\n0\r\n-2,0\r\n101\r\n499\r\n");
        assertThat(WorldFile.beside(folder.resolve("town.png"))).contains(file);
        assertThat(WorldFile.read(file, 10, 5)).isEqualTo(new Box(100, 490, 120, 500));
        Files.writeString(file, "2\n1\n1\n-2\n0\n0\n");
        assertThatThrownBy(() -> WorldFile.read(file, 10, 5)).hasMessageContaining("north");
        Files.writeString(file, "2\n0\nnone\n");
        assertThatThrownBy(() -> WorldFile.read(file, 10, 5)).hasMessageContaining("Town.PGW:3");
    }
}

package org.karez.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Project;
import org.karez.map.layer.MapGraphics;
import org.karez.map.layer.MapLayer;
import org.karez.map.layer.MapView;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;

/** With the layers that {@code test-plugin} declares. */
class LayersTest {
    private static final int RED = 0xff0000;
    private static final AtomicReference<MapLayer> SCRIPT = new AtomicReference<>();

    private static final MapText.Metrics METRICS = new MapText.Metrics() {
        @Override
        public double width(String text, MapFont font) {
            return 6.0 * text.length();
        }

        @Override
        public double height(MapFont font) {
            return 12;
        }
    };

    /** Does whatever the test has asked for. */
    public static final class Scripted implements MapLayer {
        @Override
        public void paint(MapGraphics graphics, MapView view) {
            SCRIPT.get().paint(graphics, view);
        }
    }

    private final Network network = Project.open(
                    Path.of(System.getProperty("karez.examples", "../../examples"), "tutorial.inp"))
            .network();
    private final Scene scene = new Scene(network);
    private final Viewport view = Viewport.fitting(scene.extent().orElseThrow(), false, 800, 400);
    private final LayerStack stack = new LayerStack();
    private Raster raster = new Raster(800, 400, 1);

    private void show(String id, boolean visible) {
        LayerType.withId(id).orElseThrow().setVisible(network, visible);
    }

    private MapContent content() {
        MapFrame frame = new MapFrame(
                scene,
                view,
                100,
                new MapAppearance(network, false),
                ElementShading.NONE,
                ElementShading.NONE,
                MapFrame.NO_FLOWS,
                SelectionMask.NONE);
        return new MapContent(
                frame, network, Optional.empty(), Optional.empty(), Optional.empty(), element -> "", element -> "");
    }

    private List<String> paint(MapLayer script) {
        SCRIPT.set(script);
        raster.fill(0);
        return stack.paint(raster, content(), METRICS).stream()
                .map(MapText::text)
                .toList();
    }

    private int colourOfFirstNode() {
        Point at = view.toScreen(network.getNodes().getFirst().getPosition());
        return raster.pixels()[(int) at.y() * 800 + (int) at.x()];
    }

    private double redArea() {
        return IntStream.of(raster.pixels())
                        .mapToDouble(pixel -> (pixel >> 16) / 255.0)
                        .sum()
                / (raster.density * raster.density);
    }

    private static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    @Test
    void layersArePaintedInTheirOrderAndOnlyWhileTheyAreOn() {
        MapLayer cover = (graphics, map) ->
                graphics.fillPolygon(points(0, 0, map.width(), 0, map.width(), map.height(), 0, map.height()), RED, 1);
        int node = new MapAppearance(network, false).node();

        paint(cover);
        assertThat(List.of(raster.pixels()[0], colourOfFirstNode())).containsExactly(0, node);
        show("test.under", true);
        paint(cover);
        assertThat(List.of(raster.pixels()[0], colourOfFirstNode())).containsExactly(RED, node);
        show("test.over", true);
        assertThat(paint(cover)).containsExactly("Source", "Tank");
        assertThat(colourOfFirstNode()).isEqualTo(RED);
    }

    @Test
    void aProjectStoresOnlyTheLayersThatDifferFromTheirDefaultsAndKeepsTheOldKeys() {
        show("test.over", true);
        show("org.karez.map.labels", false);
        show("org.karez.map.contours", false);
        show("org.karez.map.contours", true);

        assertThat(network.getSettings())
                .extracting(setting -> setting.getKey() + "=" + setting.getValue())
                .containsExactly("LAYER_test.over=true", "SHOW_LABELS=false");
        assertThat(paint((graphics, map) -> {})).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2})
    void shapesCoverTheAreasThatGeometryGives(double density) {
        raster = new Raster(800, 400, density);
        show("org.karez.map.network", false);
        show("test.over", true);
        Map<Double, Consumer<MapGraphics>> shapes = Map.of(
                300 * 200 - 100 * 100.0,
                graphics -> graphics.fillPolygon(
                        points(
                                10.3, 10.6, 310.3, 10.6, 310.3, 210.6, 210.3, 210.6, 210.3, 110.6, 110.3, 110.6, 110.3,
                                210.6, 10.3, 210.6),
                        RED,
                        1),
                0.5 * 800 * 400 / 2,
                graphics -> graphics.fillPolygon(points(-8e8, -4e8, 8e8, 4e8, -8e8, 4e8), RED, 0.5),
                Math.PI * 150 * 150,
                graphics -> graphics.fillCircle(new Point(400, 200), 150, 0xff000000 | RED),
                Math.PI * 10 * 10 / 2,
                graphics -> graphics.fillCircle(new Point(0, 200), 10, RED),
                10 * 500 + Math.PI * 25,
                graphics -> graphics.drawLine(points(50, 50, 450, 350), 10, RED));

        shapes.forEach((area, shape) -> {
            paint((graphics, map) -> shape.accept(graphics));
            assertThat(redArea()).isCloseTo(area, within(0.01 * area + 3));
        });
    }

    @Test
    void noNumberThatALayerDrawsWithBreaksTheMap() {
        double[] awkward = {
            Double.NaN,
            Double.POSITIVE_INFINITY,
            -Double.MAX_VALUE,
            Double.MAX_VALUE,
            1e12,
            -1,
            0,
            1e-300,
            7,
            399.9,
            400,
            800
        };
        Random random = new Random(1);
        DoubleSupplier any = () -> awkward[random.nextInt(awkward.length)];
        show("test.over", true);
        for (int round = 0; round < 300; round++) {
            paint((graphics, map) -> {
                List<Point> path = points(
                        DoubleStream.generate(any).limit(2L * random.nextInt(5)).toArray());
                Point place = new Point(any.getAsDouble(), any.getAsDouble());
                graphics.drawLine(path, any.getAsDouble(), random.nextInt());
                graphics.fillPolygon(path, random.nextInt(), any.getAsDouble());
                graphics.fillCircle(place, any.getAsDouble(), random.nextInt());
                graphics.drawText("a\nb", place, random.nextInt());
            });
            assertThat(stack.failures()).isEmpty();
        }
    }

    @Test
    void theViewGivesWhatIsInSightAndWhereItIs() {
        MapView map = content();
        Link bent = network.getLinks().getFirst();
        bent.getFrom().setPosition(map.toMap(new Point(100, 100)));
        bent.getVertices().add(map.toMap(new Point(100, 200)));
        bent.getTo().setPosition(map.toMap(new Point(400, 200)));

        assertThat(map.nodesInView()).containsExactlyElementsOf(network.getNodes());
        assertThat(map.linksInView()).containsExactlyElementsOf(network.getLinks());
        assertThat(map.screenPath(bent)).hasSize(3);
        assertThat(map.screenMiddle(bent).orElseThrow().distanceTo(new Point(200, 200)))
                .isLessThan(1e-6);
        bent.getTo().setPosition(null);
        assertThat(map.screenMiddle(bent)).isEmpty();
    }

    @Test
    void idsKeepClearOfALayersTextWhichOutlivesNewLabels() {
        MapStyle.SHOW_NODE_IDS.set(network, true);
        Node node = network.getNodes().get(2);
        Point at = view.toScreen(node.getPosition());
        assertThat(paint(null)).contains(node.getId());

        show("test.over", true);
        assertThat(paint((graphics, map) ->
                        graphics.drawText("In the way", new Point(at.x(), at.y() - graphics.textHeight()), RED)))
                .contains("In the way")
                .doesNotContain(node.getId());
        network.getMap().getLabels().getFirst().setText("Spring");
        assertThat(stack.placeTexts(content(), METRICS))
                .extracting(MapText::text)
                .contains("In the way", "Spring")
                .doesNotContain("Source", node.getId());
    }

    @Test
    void aLayerThatFailsIsNamedOnTheMapAndTheOthersAreStillPainted() {
        show("test.under", true);
        show("test.missing", true);

        String texts = String.join("", paint((graphics, map) -> {
            throw new IllegalStateException("no data");
        }));

        assertThat(colourOfFirstNode()).isEqualTo(new MapAppearance(network, false).node());
        assertThat(texts)
                .contains(
                        "Source",
                        "The layer \"Under\" is incomplete",
                        "no data",
                        "The layer \"Missing\" is incomplete",
                        "com.example.NoSuchLayer");
        assertThat(String.join("", paint((graphics, map) -> {}))).doesNotContain("Under");
    }

    @Test
    void aWrongDeclarationIsLeftOutWithAWarningAndCannotReplaceKarezsOwn() {
        assertThat(LayerType.all())
                .extracting(LayerType::name)
                .containsExactly(
                        "Backdrop",
                        "Under",
                        "Missing",
                        "Contours",
                        "Zones",
                        "Customers",
                        "Network",
                        "Isolation Valves and Hydrants",
                        "Over",
                        "Labels",
                        "IDs and Values");
        assertThat(LayerType.problems())
                .extracting(Problem::cause)
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("test.misordered", "incorrectly"),
                        cause -> assertThat(cause).contains("org.karez.map.network", "same ID"));
    }
}

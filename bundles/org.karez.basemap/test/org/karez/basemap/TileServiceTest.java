package org.karez.basemap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.model.BaseLayer;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;

/** Tile services, against a server on the loopback address. */
class TileServiceTest {
    private static final long DAY = 86_400_000;
    private static final Duration AMPLE = Duration.ofSeconds(60);

    /** The four tiles at zoom level 10 from column 550 and row 335. */
    private static final MapWindow FOUR =
            new MapWindow(new Tile(10, 550, 335).box().union(new Tile(10, 551, 336).box()), 512, 512, 1, 3857);

    @TempDir
    Path folder;

    private final AtomicLong clock = new AtomicLong(1_700_000_000_000L);
    private TileServer server;
    private BaseLayer layer;
    private Duration timeout = AMPLE;

    @BeforeEach
    void start() throws IOException {
        server = new TileServer();
        layer = BaseLayers.ofService("Streets", server.template(), "Street Office", 19);
        layer.setOpacity(1);
        System.setProperty("karez.tiles", folder.toString());
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        System.clearProperty("karez.tiles");
    }

    /** As in a new start of the program: only the disk remembers. */
    private TileService service() {
        return new TileService(
                TileTemplate.parse(server.template()), TileCache.usual(), new TileClient(timeout, clock::get));
    }

    private LayerData.Drawing draw(TileService service, MapWindow window) {
        TileDemand demand = new TileDemand(() -> {});
        service.draw(window, LayerSettings.of(layer), demand);
        demand.await(AMPLE);
        demand.withdraw();
        return service.draw(window, LayerSettings.of(layer), demand);
    }

    private static int middleOf(Picture picture) {
        return picture.pixels()[picture.height() / 2 * picture.width() + picture.width() / 2];
    }

    private static int colourOf(int zoom, int column, int row) {
        return 0xff000000 | zoom << 16 | (column & 0xff) << 8 | (row & 0xff);
    }

    @Test
    void onlyTheTilesInViewAreFetchedOnceByAProgramThatNamesItself() {
        TileService service = service();
        draw(service, FOUR);
        draw(service, FOUR);
        LayerData.Drawing drawn = draw(service(), FOUR);

        assertThat(server.requests)
                .map(request -> request.path().replaceFirst("/\\d+", ""))
                .containsExactlyInAnyOrder("/10/550/335.png", "/10/551/335.png", "/10/550/336.png", "/10/551/336.png");
        assertThat(server.requests.getFirst().headers())
                .doesNotContainKeys("cache-control", "pragma")
                .hasEntrySatisfying("user-agent", agent -> assertThat(agent).matches("Karez/\\d.*"));
        assertThat(drawn.picture().pixels()[100 * 512 + 400]).isEqualTo(colourOf(10, 551, 335));
        assertThat(drawn.problems()).isEmpty();
    }

    /**
     * The tile of a longitude and a latitude is the closed form of the XYZ scheme. The last place is by longitude 180.
     */
    @ParameterizedTest
    @CsvSource({"32736, 35.87, -1.09", "2246, -84.5, 38.04", "4326, 10.75, 59.91", "32760, 179.999, -16.8"})
    void aMapInAnySystemGetsTheTileOfItsPlace(int epsg, double longitude, double latitude) {
        Point centre = Projections.between(4326, epsg).apply(new Point(longitude, latitude));
        double reach = 2000 * Projections.metreIn(epsg);
        layer.setMaximumZoom(12);

        Picture picture = draw(
                        service(),
                        new MapWindow(
                                new Box(centre.x() - reach, centre.y() - reach, centre.x() + reach, centre.y() + reach),
                                801,
                                801,
                                1,
                                epsg))
                .picture();

        double north = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitude) / 2)) / Math.PI;
        assertThat(middleOf(picture))
                .isEqualTo(colourOf(12, (int) ((longitude + 180) / 360 * 4096), (int) ((1 - north) / 2 * 4096)));
        assertThat(IntStream.of(picture.pixels()).allMatch(pixel -> pixel >>> 24 == 255))
                .isTrue();
        assertThat(server.requests).hasSizeBetween(1, 4);
    }

    @Test
    void aTileIsKeptForSevenDaysOrAsItsServerSaysAndThenAskedForOnlyIfItHasChanged() {
        server.handler = (request, out) -> {
            boolean unchanged = "\"v1\"".equals(request.headers().get("if-none-match"));
            TileServer.send(
                    out,
                    unchanged ? 304 : 200,
                    unchanged ? "Cache-Control: max-age=86400\r\n" : "ETag: \"v1\"\r\n",
                    unchanged ? new byte[0] : TileServer.tileOf(request));
        };
        List<Integer> counts = new ArrayList<>();
        for (double days : new double[] {0, 6.9, 0.2, 0.9, 0.2}) {
            clock.addAndGet((long) (days * DAY));
            assertThat(draw(service(), FOUR).picture().pixels()[0]).isEqualTo(colourOf(10, 550, 335));
            counts.add(server.requests.size());
        }

        assertThat(counts).containsExactly(4, 4, 8, 8, 12);
        assertThat(server.requests.subList(4, 12))
                .allMatch(request -> request.headers().containsKey("if-none-match"));
    }

    @Test
    void aTileThatMustNotBeStoredIsNot() {
        server.handler =
                (request, out) -> TileServer.send(out, 200, "Cache-Control: no-store\r\n", TileServer.tileOf(request));

        assertThat(draw(service(), FOUR).picture().pixels()[0]).isEqualTo(colourOf(10, 550, 335));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void expiredTilesAreShownWhileTheServiceIsDown() throws IOException {
        draw(service(), FOUR);
        server.handler = (request, out) -> out.close();
        clock.addAndGet(30 * DAY);

        assertThat(draw(service(), FOUR).picture().pixels()[0]).isEqualTo(colourOf(10, 550, 335));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "500 | answered with an error (HTTP 500)",
                "403 | refused access",
                "429 | asked for a pause",
                "404 | has no tiles here at zoom level 10",
                "200 | something other than a PNG",
                "302 | redirects to 127.0.0.1:"
            })
    void aFailingServiceIsNamedAndIsNotAskedAgainAtOnce(int status, String why) throws IOException {
        try (TileServer other = new TileServer()) {
            server.handler = (request, out) -> TileServer.send(
                    out,
                    status,
                    "Location: " + other.template().replaceAll("[{].[}]", "1") + "\r\n",
                    "<html>".getBytes(UTF_8));
            TileService service = service();

            assertThat(draw(service, FOUR).problems())
                    .singleElement()
                    .asString()
                    .contains("4 of 4 tiles", why);
            int asked = server.requests.size();
            assertThat(draw(service, FOUR).problems()).hasSize(1);
            assertThat(server.requests).hasSize(asked);
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void aServiceThatAsksForAPauseGetsItAndIsThenUsedAgain() {
        TileServer.Handler working = server.handler;
        server.handler = (request, out) -> TileServer.send(out, 429, "Retry-After: 3600\r\n", new byte[0]);
        TileService service = service();
        draw(service, FOUR);
        server.handler = working;
        clock.addAndGet(3_500_000);

        assertThat(draw(service(), FOUR).problems()).hasSize(1);
        assertThat(server.requests).hasSizeLessThanOrEqualTo(2);
        clock.addAndGet(200_000);
        assertThat(draw(service, FOUR).problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aServerThatStallsOrTricklesIsGivenUp(boolean trickles) {
        timeout = Duration.ofMillis(150);
        server.handler = (request, out) -> {
            out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            for (int i = 0; i < 500; i++) {
                out.write(new byte[trickles ? 1 : 0]);
                Thread.sleep(20);
            }
        };

        assertThat(draw(service(), FOUR).problems()).singleElement().asString().contains("did not answer in time");
    }

    @Test
    void anAnswerWithoutEndIsCutOff() {
        server.handler = (request, out) -> {
            out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            while (true) {
                out.write(new byte[1 << 16]);
            }
        };

        assertThat(draw(service(), FOUR).problems()).singleElement().asString().contains("something other than a PNG");
    }

    @Test
    void theScreenDoesNotWaitAndTilesThatHaveLeftTheViewAreNotFetched() throws InterruptedException {
        Semaphore asked = new Semaphore(0);
        CountDownLatch gate = new CountDownLatch(1);
        TileServer.Handler working = server.handler;
        server.handler = (request, out) -> {
            asked.release();
            gate.await();
            working.answer(request, out);
        };
        LayerAccess.allow(layer.getSource(), Optional.empty());
        BaseMapRenderer renderer = new BaseMapRenderer();
        Semaphore repaints = new Semaphore(0);
        List<LayerSettings> layers = List.of(LayerSettings.of(layer));
        BaseMapRenderer.Job one =
                new BaseMapRenderer.Job(new MapWindow(new Tile(10, 7, 9).box(), 256, 256, 1, 3857), layers);

        assertThat(renderer.latest(new BaseMapRenderer.Job(FOUR, layers), repaints::release))
                .isEmpty();
        assertThat(asked.tryAcquire(2, 60, TimeUnit.SECONDS)).isTrue();
        renderer.latest(one, repaints::release);
        gate.countDown();
        while (renderer.latest(one, repaints::release)
                .filter(drawn -> middleOf(drawn.picture()) == colourOf(10, 7, 9))
                .isEmpty()) {
            assertThat(repaints.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
        }

        // Two connections were held by the first view, whose other two tiles were dropped.
        assertThat(server.requests).hasSize(3);
    }

    @Test
    void nothingIsFetchedUntilTheSourceIsAllowed() {
        assertThat(Samples.render(FOUR, layer).warnings())
                .singleElement()
                .asString()
                .contains("has not been allowed");
        assertThat(server.requests).isEmpty();

        LayerAccess.allow(layer.getSource(), Optional.empty());
        BaseMapRenderer.Result drawn = Samples.render(FOUR, layer);
        assertThat(drawn.picture().pixels()[0]).isEqualTo(colourOf(10, 550, 335));
        assertThat(drawn.attributions()).contains("Street Office");
    }

    @Test
    void theCacheKeepsToItsSizeAndPassesOverADamagedEntry() throws IOException {
        TileCache cache = new TileCache(folder, 5000);
        TileTemplate template = TileTemplate.parse(server.template());
        IntStream.range(0, 20)
                .forEach(column ->
                        cache.put(template, new Tile(5, column, 0), new TileCache.Entry(new byte[1000], 0, "", "")));
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(Files::isRegularFile).toList();
            assertThat(files).hasSize(4);
            for (Path file : files) {
                Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
            }
        }
        assertThat(IntStream.range(0, 20))
                .allMatch(column -> cache.get(template, new Tile(5, column, 0)).isEmpty());
    }

    /** These addresses are only read as text. The quadkey of column 3 and row 5 is 213 by its definition. */
    @Test
    void addressesAreFilledInAndOpenStreetMapIsAlwaysCredited() {
        TileTemplate openStreetMap = TileTemplate.parse(TileTemplate.OPENSTREETMAP);

        assertThat(openStreetMap.addressOf(new Tile(3, 3, 5))).hasToString("https://tile.openstreetmap.org/3/3/5.png");
        assertThat(openStreetMap.requiredAttribution()).contains("\u00a9 OpenStreetMap contributors");
        assertThat(TileTemplate.parse("http://{s}.maps.invalid/{q}?row={-y}").addressOf(new Tile(3, 3, 5)))
                .hasToString("http://a.maps.invalid/213?row=2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "file:///tiles/{z}/{x}/{y}.png",
                "https://maps.invalid/{z}/{x}.png",
                "https://{x}.maps.invalid/{z}/{y}",
                "https://maps.invalid/{z}/{x}/{y}?key={key}",
                "https://trusted.invalid@other.invalid/{z}/{x}/{y}",
                "maps.invalid/{z}/{x}/{y}"
            })
    void aTextThatIsNoTemplateIsRefused(String text) {
        assertThatThrownBy(() -> TileTemplate.parse(text))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("not the address of a tile service");
    }
}

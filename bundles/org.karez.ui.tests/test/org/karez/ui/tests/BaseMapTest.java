package org.karez.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.LayerAccess;
import org.karez.basemap.Relocation;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.map.MapAppearance;
import org.karez.map.Scene;
import org.karez.map.Viewport;
import org.karez.model.BaseLayer;
import org.karez.model.Network;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;

@ExtendWith(Workbench.class)
class BaseMapTest {
    private static final int TILE_COLOUR = 0xe8dfc8;

    @TempDir
    Path folder;

    private final AtomicInteger requests = new AtomicInteger();
    private final CountDownLatch answering = new CountDownLatch(1);
    private ServerSocket server;

    /** The server is on the loopback address, and holds its answers until the test lets them go. */
    @BeforeEach
    void serveTiles() throws IOException {
        System.setProperty("karez.tiles", folder.resolve("tiles").toString());
        ImageLoader tile = new ImageLoader();
        tile.data = new ImageData[] {new ImageData(256, 256, 8, new PaletteData(new RGB(0xe8, 0xdf, 0xc8)))};
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        tile.save(png, SWT.IMAGE_PNG);
        server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        Thread.ofPlatform().daemon().start(() -> {
            while (!server.isClosed()) {
                answer(png.toByteArray());
            }
        });
    }

    private void answer(byte[] png) {
        try (Socket client = server.accept()) {
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .forEach(line -> {});
            requests.incrementAndGet();
            answering.await();
            client.getOutputStream().write("HTTP/1.0 200 OK\r\n\r\n".getBytes(UTF_8));
            client.getOutputStream().write(png);
        } catch (IOException | InterruptedException closed) {
            // The test has ended.
        }
    }

    @AfterEach
    void stopServing() throws IOException {
        answering.countDown();
        server.close();
        Screen.run(() -> DocumentManager.page().hideView(DocumentManager.page().findView("org.karez.ui.basemap.view")));
    }

    private String address() {
        return "http://" + server.getInetAddress().getHostAddress() + ":" + server.getLocalPort() + "/{z}/{x}/{y}.png";
    }

    private static List<String> layers() {
        return Screen.network().getBaseLayers().stream().map(BaseLayer::getName).toList();
    }

    private static void expectGround(int colour) {
        Point place = User.at(Screen.map(), 200, 60);
        Screen.expect(colour, () -> Screen.colourAt(place));
    }

    private static int background() {
        return Screen.read(() -> new MapAppearance(Screen.network(), Theme.isDark()).ground());
    }

    private static void chooseSystem(String words, String label) {
        Screen.expectFront("Coordinate System");
        User.type(words);
        Screen.expect(
                true,
                () -> Screen.all(RowList.class).getFirst().items().stream()
                        .limit(1)
                        .anyMatch(system -> system.toString().contains(label)));
    }

    private static Canvas preview(String start) {
        return Screen.find(
                Canvas.class, canvas -> String.valueOf(canvas.getData()).startsWith(start));
    }

    @Test
    void aSchematicModelIsGeoreferencedOntoAnImageAndThenReprojected() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Results.run();
        User.menu("mm");
        User.clickTool("Add Layer from File");
        User.giveFile(
                "Add Layer from File", Workbench.ROOT.resolve("bundles/org.karez.basemap/test/samples/tiled.tif"));
        Screen.expectText("the project has no coordinate system");

        User.menu("mg", "Georeference");
        User.clickButton("Choose a Coordinate System\u2026");
        chooseSystem("wgs 84 utm 33n", "32633");
        User.press("Return");
        Screen.expectFront("Georeference");
        User.click(Screen.find(Text.class, text -> true));
        User.type("1\t511100\t5712700\n8\t512015\t5712700\n6\t511630\t5712528\n");
        Screen.expectText("maximum 1.");
        Workbench.photograph("control-points");
        Canvas model = preview("1.");
        User.click(Screen.read(() -> {
            Box nodes = new Scene(Screen.network()).extent().orElseThrow();
            Point at = Viewport.fitting(nodes, false, model.getSize().x, model.getSize().y)
                    .toScreen(Screen.node("4").getPosition());
            return User.at(model, at.x(), at.y());
        }));
        User.click(preview("2."));
        Screen.expectText("The largest residual is");
        User.clickButton("Remove");
        User.answer("Georeference");

        Screen.expect(true, () -> Screen.node("6").getPosition().distanceTo(new Point(511_630, 5_712_528)) < 2);
        Screen.expect(true, () -> Screen.document().hasCurrentResults());
        Point placed = Screen.read(() -> Screen.node("6").getPosition());
        User.menu("mr");
        chooseSystem("4326", "4326");
        Screen.expectText("The network stays at 51.5");
        Workbench.photograph("coordinate-system");
        User.answer("OK");
        Screen.expect(15L, () -> Math.round(Screen.node("6").getPosition().x()));
        Screen.expectText("Georeferenced image, in WGS 84 / UTM zone 33N");
        Workbench.photograph("base-map-image");
        User.click(User.at(Screen.map(), 200, 20));
        User.press("ctrl+z");
        Screen.expect(placed, () -> Screen.node("6").getPosition());
        User.click(User.onNode("6"));
        Screen.expect(List.of("Junction 6"), Screen::selection);
    }

    @Test
    void theMapWorksWhileTilesLoadAndLayersAreOrderedAndFaded() throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.menu("mr");
        chooseSystem("3857", "3857");
        User.answer("OK");
        User.menu("mm");
        User.clickTool("Add Tile Service");
        Screen.expectFront("Add Tile Service");
        User.type("nonsense\n");
        Screen.expectText("is not the address of a tile service");
        User.press("ctrl+a");
        User.type(address() + "\tStreet Office");
        Workbench.photograph("tile-service");
        User.answer("OK");

        Screen.expect(true, () -> requests.get() > 0);
        User.click(User.onNode("4"));
        Screen.expect(List.of("Junction 4"), Screen::selection);
        expectGround(background());
        answering.countDown();
        User.menu("mm");
        User.click(Screen.find(Scale.class, scale -> scale.getMaximum() == 100 && scale.getSelection() == 70));
        User.press("End");
        expectGround(TILE_COLOUR);

        User.press("ctrl+equal", "ctrl+equal");
        Path roads = Files.writeString(
                folder.resolve("roads.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{},\"geometry\":"
                        + "{\"type\":\"LineString\",\"coordinates\":[[0,0.004],[0.016,0.005]]}}]}");
        User.clickTool("Add Layer from File");
        User.giveFile("Add Layer from File", roads);
        Screen.expect(List.of("roads", "127.0.0.1"), BaseMapTest::layers);
        Screen.expectText("Vector layer, in WGS 84");
        Workbench.photograph("base-map-tiles");
        User.clickTool("Move Down");
        Screen.expect(List.of("127.0.0.1", "roads"), BaseMapTest::layers);
        User.clickTool("Move Up");
        User.clickTool("Remove Layer");
        User.clickTool("Remove Layer");
        expectGround(background());
        User.press("ctrl+z");
        expectGround(TILE_COLOUR);
    }

    @Test
    void aProjectFromElsewhereFetchesNothingUntilTheUserAllowsItWhichIsRemembered() {
        answering.countDown();
        Network network =
                Project.open(Workbench.ROOT.resolve("examples/tutorial.inp")).network();
        Relocation.assign(network, 3857);
        network.getBaseLayers().add(BaseLayers.ofService("Streets", address() + "?from=elsewhere", "", 19));
        network.getBaseLayers().getFirst().setOpacity(1);
        Path file = folder.resolve("sent.karez");
        Formats.toWrite(file).write(network, null, file, Arguments.NONE);
        Workbench.open(file);
        User.menu("mm");
        Screen.expectText("has not been allowed");
        Workbench.photograph("layer-not-allowed");
        User.clickButton("Review and Allow Sources\u2026");
        Screen.expectFront("Allow Sources");
        Screen.find(Text.class, text -> text.getText().endsWith("?from=elsewhere"));
        assertEquals(0, requests.get());

        User.answer("Allow");
        expectGround(TILE_COLOUR);
        User.press("ctrl+w");
        Screen.run(LayerAccess::forbidAll);
        Workbench.open(file);
        expectGround(TILE_COLOUR);
    }
}

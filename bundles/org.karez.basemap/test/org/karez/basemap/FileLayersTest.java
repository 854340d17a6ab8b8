package org.karez.basemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.gis.Sqlite;
import org.karez.model.BaseLayer;
import org.karez.model.geometry.Box;

/** Images, MBTiles and vector layers. */
class FileLayersTest {
    private static final MapWindow SQUARE = new MapWindow(new Box(0, 0, 100, 100), 100, 100, 1, 0);

    @TempDir
    Path folder;

    private static int at(Picture picture, int x, int y) {
        return picture.pixels()[y * picture.width() + x];
    }

    /** A shift of a quarter of a pixel is enough to fail. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiled.tif",
                "jpeg.tif",
                "grey.tif",
                "turned.tif",
                "infrared.tif",
                "palette.tif",
                "world.png",
                "aux-xml.jpg",
                "tiles.mbtiles"
            })
    void aFileIsReprojectedAsGdalDoesIt(String name) throws IOException {
        BaseLayer layer = Samples.allowed(Samples.FOLDER.resolve(name));
        Box box = Samples.WINDOW.box();
        MapWindow shifted = new MapWindow(
                new Box(box.left() + 2.5, box.bottom() + 2.5, box.right() + 2.5, box.top() + 2.5), 160, 120, 1, 3035);

        BaseMapRenderer.Result drawn = Samples.render(Samples.WINDOW, layer);
        assertThat(drawn.warnings()).isEmpty();
        assertThat(Samples.differenceFromGdal(drawn.picture(), name)).isLessThan(0.6);
        assertThat(Samples.differenceFromGdal(Samples.render(shifted, layer).picture(), name))
                .isGreaterThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiled.tif", "world.png"})
    void aCloseViewOfAnImageThatIsTooLargeToHoldIsReadFromItsFile(String name) throws IOException {
        Path file = Samples.FOLDER.resolve(name);
        LayerSettings settings = LayerSettings.of(Samples.allowed(file));
        MapWindow close = new MapWindow(new Box(4_678_900, 3_174_000, 4_679_200, 3_174_200), 150, 100, 1, 3035);
        TileDemand none = new TileDemand(() -> {});

        assertThat(new GeoImage(file, 500).draw(close, settings, none).picture().pixels())
                .isEqualTo(
                        new GeoImage(file).draw(close, settings, none).picture().pixels());
    }

    @Test
    void anMbTilesFileCreditsItsSourceInPlainText() {
        assertThat(Samples.render(Samples.WINDOW, Samples.allowed(Samples.FOLDER.resolve("tiles.mbtiles")))
                        .attributions())
                .contains("\u00a9 Sample Survey");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "UPDATE metadata SET value = 'pbf' WHERE name = 'format' | which Karez cannot draw",
                "DELETE FROM tiles | has no tiles",
                "UPDATE tiles SET tile_data = x'00' | Tiles that cannot be read",
                "DROP TABLE metadata | no MBTiles file"
            })
    void anMbTilesFileThatCannotBeDrawnSaysWhy(String change, String why) throws IOException, SQLException {
        Path file = Samples.copy(folder, "tiles.mbtiles");
        try (Connection database = Sqlite.open(file, false);
                Statement statement = database.createStatement()) {
            statement.execute(change);
        }

        assertThat(Samples.render(Samples.WINDOW, Samples.allowed(file)).warnings())
                .singleElement()
                .asString()
                .contains(why);
    }

    @Test
    void anImageThatCannotBePlacedOrShownSaysWhy() throws IOException {
        BaseLayer image = Samples.allowed(Samples.copy(folder, "world.png"));
        assertThat(Samples.render(Samples.WINDOW, image, Samples.allowed(Samples.FOLDER.resolve("heights.tif")))
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("measured values"),
                        second -> assertThat(second).contains("no world file"));

        Files.writeString(folder.resolve("world.pgw"), "0\n0\n0\n0\n5\n5\n");
        assertThatThrownBy(() -> BaseLayers.requireReadable(LayerSettings.of(image)))
                .hasMessageContaining("no area");

        Samples.copy(folder, "world.pgw");
        BaseLayers.reload();
        assertThat(BaseLayers.summarise(LayerSettings.of(image), 3035).problems())
                .singleElement()
                .asString()
                .contains("drawn in the project's coordinates");

        Files.writeString(folder.resolve("world.prj"), "PROJCS[\"Town grid\"]");
        BaseLayers.reload();
        assertThat(Samples.render(Samples.WINDOW, image).warnings())
                .singleElement()
                .asString()
                .contains("not one that Karez knows");

        image.setEpsg(32633);
        assertThat(Samples.differenceFromGdal(
                        Samples.render(Samples.WINDOW, image).picture(), "world.png"))
                .isLessThan(0.6);
    }

    private BaseLayer vector(String name, String geometry, int colour) throws IOException {
        BaseLayer layer = Samples.allowed(Files.writeString(
                folder.resolve(name + ".geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":"
                        + "[{\"type\":\"Feature\",\"properties\":{},\"geometry\":" + geometry + "}]}"));
        layer.setColour(colour);
        return layer;
    }

    @Test
    void aPolygonIsTintedExceptForItsHole() throws IOException {
        Picture picture = Samples.render(
                        SQUARE,
                        vector(
                                "lake",
                                "{\"type\":\"Polygon\",\"coordinates\":"
                                        + "[[[10.5,10],[80,10],[80,80],[10.5,80],[10.5,10]],"
                                        + "[[40,40],[40,60],[60,60],[60,40],[40,40]]]}",
                                0xff0000))
                .picture();

        assertThat(at(picture, 10, 50)).isEqualTo(0xffff0000);
        assertThat(List.of(at(picture, 25, 50) >>> 24, at(picture, 25, 75) >>> 24))
                .allMatch(alpha -> alpha > 30 && alpha < 50);
        assertThat(List.of(at(picture, 50, 50), at(picture, 5, 50))).containsOnly(0);
    }

    @Test
    void layersCoverEachOtherInTheirOrderAndByTheirOpacity() throws IOException {
        String dot = "{\"type\":\"Point\",\"coordinates\":[50,50]}";
        BaseLayer red = vector("red", dot, 0xff0000);
        BaseLayer blue = vector("blue", dot, 0x0000ff);
        red.setOpacity(0.25);

        assertThat(at(Samples.render(SQUARE, blue, red).picture(), 50, 50)).isEqualTo(0xff0000ff);
        assertThat(at(Samples.render(SQUARE, red, blue).picture(), 50, 50) & 0xffffff)
                .isEqualTo(0x3f00bf);
    }

    /** PROJ puts this longitude and latitude at 819000, 9879000 to within a metre. */
    @Test
    void aVectorLayerIsReprojectedAndCountsWhatCannotBe() throws IOException {
        BaseLayer layer =
                vector("wells", "{\"type\":\"MultiPoint\",\"coordinates\":[[35.8660878,-1.0933454]]}", 0xff0000);
        MapWindow window = new MapWindow(new Box(818_950, 9_878_950, 819_050, 9_879_050), 100, 100, 1, 32736);
        assertThat(at(Samples.render(window, layer).picture(), 50, 50)).isEqualTo(0xffff0000);

        BaseLayer stray = vector("stray", "{\"type\":\"Point\",\"coordinates\":[819000,9879000]}", 0);
        stray.setEpsg(4326);
        assertThat(Samples.render(window, stray).warnings())
                .singleElement()
                .asString()
                .contains("1 of its 1 shapes cannot be projected");
    }

    @Test
    void aFileIsNotReadUntilItIsAllowedAndIsFoundBesideAProjectThatHasMoved() throws IOException {
        BaseLayer layer = BaseLayers.ofFile(Samples.copy(Files.createDirectory(folder.resolve("maps")), "tiled.tif"), 0)
                .getFirst();
        BaseMapRenderer.Result refused = Samples.render(Samples.WINDOW, layer);
        assertThat(refused.picture().pixels()).containsOnly(0);
        assertThat(refused.warnings()).singleElement().asString().contains("has not been allowed");

        layer.setOpacity(1);
        layer.setSource("D:\\Jobs\\maps\\tiled.tif");
        LayerAccess.allow(layer.getSource(), Optional.of(folder.resolve("town.karez")));
        assertThat(Samples.differenceFromGdal(
                        Samples.render(Samples.WINDOW, layer).picture(), "tiled.tif"))
                .isLessThan(0.6);
    }

    /** Whatever the damage, a layer is drawn or says what is wrong. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiled.tif",
                "jpeg.tif",
                "palette.tif",
                "world.png",
                "world.pgw",
                "world.prj",
                "aux-xml.jpg",
                "tiles.mbtiles"
            })
    void aDamagedFileNeverThrows(String name) throws IOException {
        Samples.copy(folder, "world.png", "world.pgw", "world.prj", "aux-xml.wld");
        Path file = Samples.copy(folder, name);
        BaseLayer layer = Samples.allowed(name.startsWith("world") ? folder.resolve("world.png") : file);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = Integer.getInteger("karez.fuzz", 25); trial > 0; trial--) {
            byte[] bytes = Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int i = random.nextInt(4); i >= 0; i--) {
                bytes[random.nextInt(random.nextBoolean() ? Math.min(bytes.length, 400) : bytes.length)] =
                        (byte) random.nextInt();
            }
            Files.write(file, bytes);
            OpenLayers.closeAll();
            List<String> warnings = Samples.render(Samples.WINDOW, layer).warnings();
            assertThat(warnings).noneMatch(warning -> warning.contains("Exception"));
            refused += warnings.size();
        }
        assertThat(refused).isPositive();
    }
}

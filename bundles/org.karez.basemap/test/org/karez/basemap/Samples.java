package org.karez.basemap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.BaseLayer;
import org.karez.model.geometry.Box;

/** The files that GDAL wrote with {@code make.py}, and the window that it reprojected them into. */
final class Samples {
    static final Path FOLDER = Path.of("test", "samples");
    static final MapWindow WINDOW =
            new MapWindow(new Box(4_678_200, 3_173_500, 4_679_800, 3_174_700), 160, 120, 1, 3035);

    private Samples() {}

    static BaseLayer allowed(Path file) {
        BaseLayer layer = BaseLayers.ofFile(file, 0).getFirst();
        layer.setOpacity(1);
        LayerAccess.allow(layer.getSource(), Optional.empty());
        return layer;
    }

    static BaseMapRenderer.Result render(MapWindow window, BaseLayer... layers) {
        return new BaseMapRenderer()
                .render(new BaseMapRenderer.Job(
                        window, Stream.of(layers).map(LayerSettings::of).toList()));
    }

    /** Copies the samples whose names begin alike, and returns the first. */
    static Path copy(Path folder, String... names) throws IOException {
        for (String name : names) {
            Files.copy(FOLDER.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        return folder.resolve(names[0]);
    }

    /** The mean difference of a picture's colours and alphas from GDAL's reprojection of a sample, out of 255. */
    static double differenceFromGdal(Picture picture, String name) throws IOException {
        int[] expected = Picture.decode(Files.readAllBytes(FOLDER.resolve("warped/" + name + ".png")), 1_000_000)
                .orElseThrow()
                .pixels();
        // Where a file's own alpha ends, GDAL cuts the edge and Karez blends it, so pixels that are partly covered are
        // left out.
        return IntStream.range(0, 4 * expected.length)
                .filter(i -> (picture.pixels()[i / 4] >>> 24) % 255 == 0)
                .map(i -> Math.abs(
                        (expected[i / 4] >> 8 * (i % 4) & 0xff) - (picture.pixels()[i / 4] >> 8 * (i % 4) & 0xff)))
                .average()
                .orElseThrow();
    }
}

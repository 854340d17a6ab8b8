package org.karez.builder.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;

/**
 * GDAL 3.6 wrote the samples: 40 by 30 cells of 10 m in UTM zone 33N, from 500000, 5000300. The level at a cell's
 * centre is 100 + 2 * column + 3 * row, and the cell in column 6 of row 4, counted from 1, has no data.
 */
class ElevationGridTest {
    private static final Path SAMPLES = Path.of("test/terrain");

    @TempDir
    Path folder;

    static List<String> samples() {
        return List.of(
                "plain.tif",
                "lzw-differences.tif",
                "deflate-tiled-floating.tif",
                "packbits-big-endian.tif",
                "bigtiff-scaled.tif",
                "point.tif",
                "grid.asc");
    }

    private static List<Terrain.Sample> read(Path file, List<Point> points) {
        return ElevationGrid.open(file).orElseThrow().at(points, share -> {});
    }

    @ParameterizedTest
    @MethodSource("samples")
    void levelsAreInterpolatedAndCellsWithNoDataAreNamed(String name) {
        Random random = new Random(1);
        List<Point> points = Stream.generate(
                        () -> new Point(500_080 + 310 * random.nextDouble(), 5_000_010 + 280 * random.nextDouble()))
                .limit(200)
                .toList();
        List<Terrain.Sample> samples = read(SAMPLES.resolve(name), points);

        for (int i = 0; i < points.size(); i++) {
            double plane = 100
                    + 0.2 * (points.get(i).x() - 500_005)
                    + 0.3 * (5_000_295 - points.get(i).y());
            assertThat(samples.get(i).level()).isCloseTo(plane, within(1e-4));
        }
        assertThat(ElevationGrid.open(SAMPLES.resolve(name)).orElseThrow().epsg())
                .isEqualTo(32633);
        assertThat(read(SAMPLES.resolve(name), List.of(new Point(500_055, 5_000_265), new Point(499_000, 5_000_100))))
                .containsExactly(new Terrain.Sample(Double.NaN, "column 6, row 4"), Terrain.Sample.OUTSIDE);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDamagedFileIsReadOrRefusedWithItsName(String name) throws IOException {
        byte[] sound = Files.readAllBytes(SAMPLES.resolve(name));
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 5 == 0 ? 8 + random.nextInt(sound.length - 8) : sound.length);
            random.ints(2, 0, round % 2 == 0 ? Math.min(400, bytes.length) : bytes.length)
                    .forEach(at -> bytes[at] = (byte) random.nextInt());
            Path file = Files.write(folder.resolve(name), bytes);
            try {
                ElevationGrid.open(file)
                        .ifPresent(grid -> assertThat(grid.at(
                                        List.of(new Point(500_100, 5_000_280), new Point(500_390, 5_000_010)),
                                        share -> {}))
                                .hasSize(2));
            } catch (ProblemException e) {
                assertThat(e.problem().location().file()).endsWith(name);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aPictureIsNotTakenForTerrain() {
        assertThatThrownBy(() -> ElevationGrid.open(SAMPLES.resolve("picture.tif")))
                .hasMessageContaining("3 bands");
    }

    /** Its cells would fill 40 GB. */
    @Test
    void aRasterLargerThanAnyHeapIsRead() {
        assertThat(read(
                        SAMPLES.resolve("sparse.tif"),
                        List.of(new Point(500_005, 5_000_295), new Point(900_000, 4_500_000))))
                .extracting(Terrain.Sample::level)
                .containsExactly(100.0, Double.NaN);
    }

    @Test
    void aGridWithAValueMissingIsRefusedAsItsRowsWouldShift() throws IOException {
        Path file = Files.writeString(
                folder.resolve("short.asc"), "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 1\n1 2\n3\n");

        assertThatThrownBy(() -> read(file, List.of(new Point(0, 1)))).hasMessageContaining("3 values");
    }
}

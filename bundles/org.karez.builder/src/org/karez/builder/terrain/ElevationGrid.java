package org.karez.builder.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.karez.gis.Crs;
import org.karez.gis.GeoTiffTags;
import org.karez.gis.PixelGrid;
import org.karez.io.file.FileFault;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/** A grid of levels in a file. Only the cells that are asked for are kept, so it may be larger than the heap. */
public abstract class ElevationGrid implements Terrain {
    public static final List<String> EXTENSIONS = List.of("tif", "tiff", "asc");

    static final Texts TEXTS = new Texts(ElevationGrid.class);
    static final int MOST_SIDE = 2_000_000;

    /** No ground is outside these levels, in metres or in feet, so such a value stands for no data. */
    private static final double LOWEST = -1500;

    private static final double HIGHEST = 30_000;
    private static final int HEAD_BYTES = 64;

    final Path file;
    int width;
    int height;
    PixelGrid grid;
    int epsg;

    ElevationGrid(Path file) {
        this.file = file;
    }

    /** Reads the header. Empty if the file is neither a TIFF nor an ASCII grid. */
    public static Optional<ElevationGrid> open(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] head = stream.readNBytes(HEAD_BYTES);
            ElevationGrid raster = GeoTiffTags.isTiff(head)
                    ? new GeoTiffGrid(file)
                    : AsciiGrid.begins(head) ? new AsciiGrid(file) : null;
            if (raster != null) {
                raster.readHeader();
                raster.checkHeader();
            }
            return Optional.ofNullable(raster);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static ProblemException failure(Path file, IOException cause) {
        return cause instanceof EOFException
                ? new ProblemException(TerrainFault.DAMAGED.error().at(Location.of(file)))
                : FileFault.UNREADABLE.in(file, FileFault.reason(cause));
    }

    ProblemException failure(Problem problem) {
        return new ProblemException(problem.at(Location.of(file)));
    }

    abstract void readHeader() throws IOException;

    /** The values of some cells, each given as row * width + column, in ascending order. NaN is no data. */
    abstract double[] read(long[] cells, DoubleConsumer progress) throws IOException;

    private void checkHeader() throws IOException {
        if (width < 1 || height < 1 || width > MOST_SIDE || height > MOST_SIDE) {
            throw failure(TerrainFault.BAD_SIZE.error(MOST_SIDE));
        }
        if (grid == null || !grid.hasArea()) {
            throw failure(TerrainFault.NOT_PLACED.error());
        }
        Path projection = file.resolveSibling(file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".prj");
        if (epsg == 0 && Files.isRegularFile(projection)) {
            try (InputStream stream = Files.newInputStream(projection)) {
                epsg = Crs.codeOfText(new String(stream.readNBytes(1 << 16), UTF_8));
            }
        }
    }

    @Override
    public int epsg() {
        return epsg;
    }

    /** Whether its coordinates could be longitudes and latitudes. */
    public boolean looksLikeDegrees() {
        return Crs.isDegrees(grid.toMap(0, 0))
                && Crs.isDegrees(grid.toMap(width, height))
                && Math.abs(grid.xPerColumn()) < 0.1;
    }

    /** Interpolates between the centres of the four nearest cells, without those that have no data. */
    @Override
    public List<Sample> at(List<Point> points, DoubleConsumer progress) {
        List<Point> pixels = points.stream().map(this::pixelOf).toList();
        long[] cells = pixels.stream()
                .filter(Objects::nonNull)
                .flatMapToLong(pixel -> IntStream.range(0, 4).mapToLong(corner -> cellAround(pixel, corner)))
                .sorted()
                .distinct()
                .toArray();
        double[] values;
        try {
            values = read(cells, progress);
        } catch (IOException e) {
            throw failure(file, e);
        }
        LongToDoubleFunction level = cell -> {
            double value = values[Arrays.binarySearch(cells, cell)];
            return value > LOWEST && value < HIGHEST ? value : Double.NaN;
        };
        return pixels.stream()
                .map(pixel -> pixel == null ? Sample.OUTSIDE : sample(pixel, level))
                .toList();
    }

    private Point pixelOf(Point point) {
        Point pixel = point == null ? null : grid.toPixel(point);
        return pixel != null && pixel.x() >= 0 && pixel.x() <= width && pixel.y() >= 0 && pixel.y() <= height
                ? pixel
                : null;
    }

    private long cell(double column, double row) {
        return (long) Math.clamp((long) Math.floor(row), 0, height - 1) * width
                + Math.clamp((long) Math.floor(column), 0, width - 1);
    }

    private long cellAround(Point pixel, int corner) {
        return cell(pixel.x() + (corner % 2 == 0 ? -0.5 : 0.5), pixel.y() + (corner < 2 ? -0.5 : 0.5));
    }

    private Sample sample(Point pixel, LongToDoubleFunction level) {
        long own = cell(pixel.x(), pixel.y());
        if (Double.isNaN(level.applyAsDouble(own))) {
            return new Sample(Double.NaN, TEXTS.get("cell", own % width + 1, own / width + 1));
        }
        double right = pixel.x() - 0.5 - Math.floor(pixel.x() - 0.5);
        double down = pixel.y() - 0.5 - Math.floor(pixel.y() - 0.5);
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            double value = level.applyAsDouble(cellAround(pixel, corner));
            if (!Double.isNaN(value)) {
                double weight = (corner % 2 == 0 ? 1 - right : right) * (corner < 2 ? 1 - down : down);
                sum += weight * value;
                weights += weight;
            }
        }
        return new Sample(sum / weights, null);
    }
}

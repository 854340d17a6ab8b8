package org.karez.builder.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.gis.GeoTiffTags;
import org.karez.io.text.Decimals;

/** The first band of a GeoTIFF, in strips or tiles, of which one at a time is decoded. */
final class GeoTiffGrid extends ElevationGrid {
    private static final int MOST_BLOCK_MEGABYTES = 128;
    private static final int BITS_PER_SAMPLE = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTE_COUNTS = 279;
    private static final int PLANAR_CONFIGURATION = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_LENGTH = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTE_COUNTS = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;
    private static final int VERTICAL_UNITS_KEY = 4099;
    private static final int UNSIGNED = 1;
    private static final int FLOATING = 3;

    private TiffCoding coding;
    private int format;
    private int blockWidth;
    private int blockHeight;
    private double[] offsets;
    private double[] byteCounts;
    private double noData;
    private double scale;
    private double offset;
    private String unit;

    GeoTiffGrid(Path file) {
        super(file);
    }

    @Override
    void readHeader() throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            GeoTiffTags tags = new GeoTiffTags(channel);
            width = tags.integer(GeoTiffTags.WIDTH, 0);
            height = tags.integer(GeoTiffTags.HEIGHT, 0);
            grid = tags.grid().orElse(null);
            epsg = tags.epsg();
            readLayout(tags);
            readMeaning(tags);
        }
    }

    private void readLayout(GeoTiffTags tags) throws IOException {
        int samples = tags.integer(SAMPLES_PER_PIXEL, 1);
        int bits = tags.integer(BITS_PER_SAMPLE, 1);
        format = tags.integer(SAMPLE_FORMAT, UNSIGNED);
        if (samples < 1
                || samples > 2
                || format > FLOATING
                || !List.of(8, 16, 32, 64).contains(bits)
                || (format == FLOATING && bits < 32)) {
            throw failure(TerrainFault.NOT_LEVELS.error(samples, bits));
        }
        boolean tiled = tags.integer(TILE_WIDTH, 0) > 0;
        blockWidth = tags.integer(TILE_WIDTH, width);
        blockHeight = tiled ? tags.integer(TILE_LENGTH, 0) : Math.min(tags.integer(ROWS_PER_STRIP, height), height);
        offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        byteCounts = tags.numbers(tiled ? TILE_BYTE_COUNTS : STRIP_BYTE_COUNTS);
        coding = new TiffCoding(
                tags.integer(COMPRESSION, 1),
                tags.integer(PREDICTOR, 1),
                bits / 8,
                tags.integer(PLANAR_CONFIGURATION, 1) == 1 ? samples : 1,
                blockWidth);
        if (!coding.isKnown()) {
            throw failure(TerrainFault.UNKNOWN_COMPRESSION.error(coding.compression()));
        }
        if (blockWidth < 1 || blockHeight < 1 || blockWidth > MOST_SIDE || offsets.length != byteCounts.length) {
            throw new EOFException();
        }
        if (!coding.isPlain() && (long) coding.rowBytes() * blockHeight > (long) MOST_BLOCK_MEGABYTES << 20) {
            throw failure(TerrainFault.BLOCK_TOO_LARGE.error(MOST_BLOCK_MEGABYTES));
        }
    }

    private void readMeaning(GeoTiffTags tags) throws IOException {
        String metadata = tags.text(GDAL_METADATA);
        noData = Decimals.parse(tags.text(GDAL_NO_DATA));
        scale = item(metadata, "scale").map(Decimals::parse).orElse(1.0);
        offset = item(metadata, "offset").map(Decimals::parse).orElse(0.0);
        // The EPSG codes of the metre, the foot and the US survey foot.
        unit = switch (tags.geoKey(VERTICAL_UNITS_KEY)) {
            case 9001 -> "m";
            case 9002, 9003 -> "ft";
            default ->
                item(metadata, "unittype")
                        .map(name -> name.matches("(?i).*(ft|f[eo]{2}t).*")
                                ? "ft"
                                : name.matches("(?i)m|met(re|er)s?") ? "m" : null)
                        .orElse(null);
        };
    }

    private static Optional<String> item(String metadata, String role) {
        return java.util.regex.Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]{1,40})<")
                .matcher(metadata)
                .results()
                .map(match -> match.group(1).strip())
                .findFirst();
    }

    @Override
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }

    private long blockOf(long cell) {
        return cell / width / blockHeight * Math.ceilDiv(width, blockWidth) + cell % width / blockWidth;
    }

    @Override
    double[] read(long[] cells, DoubleConsumer progress) throws IOException {
        Map<Long, List<Integer>> byBlock = IntStream.range(0, cells.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> blockOf(cells[i]), TreeMap::new, Collectors.toList()));
        double[] values = new double[cells.length];
        Arrays.fill(values, Double.NaN);
        try (FileChannel channel = FileChannel.open(file)) {
            GeoTiffTags tags = new GeoTiffTags(channel);
            int done = 0;
            for (Map.Entry<Long, List<Integer>> block : byBlock.entrySet()) {
                progress.accept((double) done++ / byBlock.size());
                if (block.getKey() >= offsets.length) {
                    throw new EOFException();
                }
                readBlock(tags, block.getKey().intValue(), block.getValue(), cells, values);
            }
        }
        return values;
    }

    private void readBlock(GeoTiffTags tags, int block, List<Integer> wanted, long[] cells, double[] values)
            throws IOException {
        long start = (long) offsets[block];
        if (byteCounts[block] == 0) {
            // A sparse file leaves out the blocks that have no data.
            return;
        }
        int rows = (int) (cells[wanted.getLast()] / width % blockHeight) + 1;
        ByteBuffer decoded = coding.isPlain()
                ? null
                : coding.decode(
                        tags.bytes(
                                start, Math.min((long) byteCounts[block], 2L * coding.rowBytes() * blockHeight + 1024)),
                        rows);
        for (int i : wanted) {
            long position = cells[i] / width % blockHeight * coding.rowBytes()
                    + cells[i] % width % blockWidth * coding.samples() * coding.sampleBytes();
            double value = number(
                    decoded == null
                            ? tags.bytes(start + position, coding.sampleBytes())
                            : decoded.position((int) position));
            values[i] = (float) value == (float) noData ? Double.NaN : value * scale + offset;
        }
    }

    private double number(ByteBuffer bytes) {
        return switch (coding.sampleBytes()) {
            case 1 -> format == UNSIGNED ? Byte.toUnsignedInt(bytes.get()) : bytes.get();
            case 2 -> format == UNSIGNED ? Short.toUnsignedInt(bytes.getShort()) : bytes.getShort();
            case 4 -> format == FLOATING ? bytes.getFloat() : (double) bytes.getInt();
            default -> format == FLOATING ? bytes.getDouble() : (double) bytes.getLong();
        };
    }
}

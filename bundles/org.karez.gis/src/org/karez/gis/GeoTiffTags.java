package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The tags of the first image in a TIFF or BigTIFF file, and its georeferencing by the GeoTIFF standard. */
public final class GeoTiffTags {
    public static final int WIDTH = 256;
    public static final int HEIGHT = 257;

    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEY_DIRECTORY = 34735;
    private static final int ASCII_PARAMETERS = 34737;
    private static final int MODEL_TYPE_KEY = 1024;
    private static final int RASTER_TYPE_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int PROJECTED_KEY = 3072;
    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final String ESRI_TEXT = "ESRI PE String = ";
    private static final int MOST_TAG_BYTES = 64 << 20;

    /** The bytes of one value, by the number of a field's type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Entry(int type, long count, long position) {}

    private final FileChannel file;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    /** The channel must stay open while the tags are used. A damaged file is an {@code EOFException}. */
    public GeoTiffTags(FileChannel file) throws IOException {
        this.file = file;
        order = bytes(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = bytes(2, 2).getShort();
        if (version != 42 && version != 43) {
            throw new EOFException();
        }
        int word = version == 43 ? 8 : 4;
        long directory = unsigned(word, word);
        int countBytes = version == 43 ? 8 : 2;
        long count = Math.min(unsigned(directory, countBytes), 1000);
        for (int i = 0; i < count; i++) {
            long entry = directory + countBytes + i * (4L + 2L * word);
            int type = (int) unsigned(entry + 2, 2);
            long values = unsigned(entry + 4, word);
            if (type < TYPE_BYTES.length && TYPE_BYTES[type] > 0 && values > 0 && values <= MOST_TAG_BYTES) {
                long field = entry + 4 + word;
                entries.put(
                        (int) unsigned(entry, 2),
                        new Entry(type, values, values * TYPE_BYTES[type] <= word ? field : unsigned(field, word)));
            }
        }
    }

    /** Whether a file that begins with these bytes is a TIFF. */
    public static boolean isTiff(byte[] head) {
        return new String(head, ISO_8859_1).matches("(?s)(II[*+]\\x00|MM\\x00[*+]).*");
    }

    /** A part of the file, in its byte order. */
    public ByteBuffer bytes(long position, long count) throws IOException {
        if (position < 0 || count < 0 || count > Integer.MAX_VALUE / 2 || position > file.size() - count) {
            throw new EOFException();
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) count).order(order);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    private long unsigned(long position, int size) throws IOException {
        ByteBuffer value = bytes(position, size);
        return size == 2 ? value.getChar() : size == 4 ? Integer.toUnsignedLong(value.getInt()) : value.getLong();
    }

    private ByteBuffer valuesOf(Entry entry) throws IOException {
        if (entry.count() * TYPE_BYTES[entry.type()] > MOST_TAG_BYTES) {
            throw new EOFException();
        }
        return bytes(entry.position(), entry.count() * TYPE_BYTES[entry.type()]);
    }

    /** A tag's values; none if the file lacks it. */
    public double[] numbers(int tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        ByteBuffer values = valuesOf(entry);
        double[] numbers = new double[(int) entry.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (entry.type()) {
                case 3 -> values.getChar();
                case 4, 13 -> Integer.toUnsignedLong(values.getInt());
                case 5, 10 -> (double) values.getInt() / values.getInt();
                case 8 -> values.getShort();
                case 9 -> values.getInt();
                case 11 -> values.getFloat();
                case 12 -> values.getDouble();
                case 16, 17, 18 -> (double) values.getLong();
                default -> Byte.toUnsignedInt(values.get());
            };
        }
        return numbers;
    }

    /** A tag's first value. */
    public int integer(int tag, int otherwise) throws IOException {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : (int) numbers[0];
    }

    /** Empty if the file lacks the tag. */
    public String text(int tag) throws IOException {
        return entries.containsKey(tag)
                ? new String(valuesOf(entries.get(tag)).array(), ISO_8859_1)
                        .replace("\0", "")
                        .strip()
                : "";
    }

    /** The value of a GeoTIFF key that is a code, or zero. */
    public int geoKey(int key) throws IOException {
        double[] directory = numbers(KEY_DIRECTORY);
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if ((int) directory[i] == key && directory[i + 1] == 0) {
                return (int) directory[i + 3];
            }
        }
        return 0;
    }

    /** The EPSG code of the coordinate system, or zero if the file has none that Karez knows. */
    public int epsg() throws IOException {
        int code = geoKey(geoKey(MODEL_TYPE_KEY) == GEOGRAPHIC_MODEL ? GEOGRAPHIC_KEY : PROJECTED_KEY);
        if (Crs.isKnown(code)) {
            return code;
        }
        String citations = text(ASCII_PARAMETERS);
        int esri = citations.indexOf(ESRI_TEXT);
        return esri < 0
                ? 0
                : Crs.codeOfText(citations.substring(esri + ESRI_TEXT.length()).replaceFirst("(?s)\\|.*", ""));
    }

    /** Empty if the file does not say where the image lies. */
    public Optional<PixelGrid> grid() throws IOException {
        double[] matrix = numbers(TRANSFORMATION);
        double[] scale = numbers(PIXEL_SCALE);
        double[] tie = numbers(TIE_POINTS);
        PixelGrid grid = matrix.length >= 8
                ? new PixelGrid(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5])
                : scale.length >= 2 && tie.length >= 6
                        ? new PixelGrid(
                                tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1])
                        : null;
        boolean centred = geoKey(RASTER_TYPE_KEY) == PIXEL_IS_POINT;
        return Optional.ofNullable(grid).filter(PixelGrid::hasArea).map(found -> centred ? found.fromCentres() : found);
    }
}

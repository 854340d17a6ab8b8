package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Formats;
import org.karez.io.format.Head;
import org.karez.io.format.Input;
import org.karez.model.problem.Location;

/** An Esri Shapefile of points, lines or polygons. One called {@code x.shp} brings {@code x_nodes.shp} with it. */
public final class ShapefileReader extends FeatureReader {
    static final int FILE_CODE = 9994;
    static final int HEADER_BYTES = 100;
    static final int POINT = 1;
    static final int LINE = 3;
    static final String NODES = "_nodes";

    private static final int POLYGON = 5;
    private static final int POINTS = 8;

    /** A Z below this stands for none. */
    private static final double NO_DATA = -1e38;

    /** The .shx index file has the same header, but its first record is an offset and not the number 1. */
    @Override
    public boolean recognises(Head head) {
        return head.has(0, "\0\0\47\12") && !head.has(HEADER_BYTES, "\0\0\0\62");
    }

    @Override
    Features features(Input input) throws IOException {
        Features features = new Features(input);
        String stem = stem(input.file());
        for (Input layer : Stream.concat(input.companion(stem + NODES + ".shp").stream(), Stream.of(input))
                .toList()) {
            String name = stem(layer.file());
            Optional<Input> index = layer.companion(name + ".shx");
            features.requireRoom(index.isEmpty() ? 0 : (Files.size(index.get().content()) - HEADER_BYTES) / 8);
            readLayer(
                    name,
                    layer.bytes(),
                    extension -> layer.companion(name + extension).map(Input::bytes),
                    layer,
                    features);
        }
        return features;
    }

    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /**
     * Adds the shapes of one layer.
     *
     * @param companions gives the bytes of the layer's file with an extension such as .dbf
     * @param file the file that problems are reported in
     */
    static void readLayer(
            String name, byte[] shapes, Function<String, Optional<byte[]>> companions, Input file, Features features)
            throws EOFException {
        ByteBuffer bytes = ByteBuffer.wrap(shapes);
        try {
            if (bytes.getInt(0) != FILE_CODE || 2L * bytes.getInt(24) > bytes.limit()) {
                throw new EOFException();
            }
            List<Map<String, String>> rows = DbfTable.read(name, companions, file);
            bytes.limit(2 * bytes.getInt(24)).position(HEADER_BYTES);
            for (int row = 0; bytes.hasRemaining(); row++) {
                int length = 2 * bytes.getInt(bytes.position() + 4);
                ByteBuffer shape = bytes.slice(bytes.position() + 8, length).order(ByteOrder.LITTLE_ENDIAN);
                bytes.position(bytes.position() + 8 + length);
                Map<String, String> attributes = rows.isEmpty() ? Map.of() : rows.get(row);
                if (attributes != null) {
                    readShape(shape, attributes, Location.of(file.file()), features);
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw file.failure(FormatFault.DAMAGED.error(Formats.named("shp").name()));
        }
        features.endLayer(
                name,
                companions
                        .apply(".prj")
                        .map(text -> features.identify(new String(text, ISO_8859_1)))
                        .orElse(0));
    }

    /** Types with heights are 10 more than the plain ones, and those with measures 20 more. All begin the same. */
    private static void readShape(ByteBuffer shape, Map<String, String> attributes, Location place, Features features) {
        int type = shape.getInt();
        boolean raised = type / 10 == 1;
        switch (type < 30 ? type % 10 : -1) {
            case 0 -> features.addWithoutShape(attributes, place);
            case POINT -> features.add(positions(shape, 1, raised ? 0 : -1), attributes, place);
            case POINTS ->
                positions(shape.position(40), shape.getInt(36), raised ? 16 : -1)
                        .forEach(each -> features.add(List.of(each), attributes, place));
            case LINE, POLYGON -> {
                int parts = shape.getInt(36);
                List<Position> all = positions(shape.position(44 + 4 * parts), shape.getInt(40), raised ? 16 : -1);
                List<List<Position>> lines = IntStream.range(0, parts)
                        .mapToObj(part -> all.subList(
                                shape.getInt(44 + 4 * part),
                                part + 1 < parts ? shape.getInt(48 + 4 * part) : all.size()))
                        .toList();
                if (type % 10 == LINE) {
                    features.addLines(lines, attributes, place);
                } else {
                    features.addArea(lines, attributes, place);
                }
            }
            default -> features.skipped++;
        }
    }

    /** The heights follow all x and y, after a gap of some bytes. A negative gap means that there are none. */
    private static List<Position> positions(ByteBuffer shape, int count, int gap) {
        int heights = shape.position() + 16 * count + gap;
        List<Position> positions = new ArrayList<>();
        while (positions.size() < count) {
            double height = gap < 0 ? Double.NaN : shape.getDouble(heights + 8 * positions.size());
            positions.add(new Position(shape.getDouble(), shape.getDouble(), height < NO_DATA ? Double.NaN : height));
        }
        return positions;
    }
}

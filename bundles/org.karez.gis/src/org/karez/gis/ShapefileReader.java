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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Formats;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** An Esri Shapefile of points or lines. One called {@code x.shp} brings {@code x_nodes.shp} with it. */
public final class ShapefileReader implements Importer {
    static final int FILE_CODE = 9994;
    static final int HEADER_BYTES = 100;
    static final int POINT = 1;
    static final int LINE = 3;
    static final String NODES = "_nodes";

    private static final int POINTS = 8;
    private static final int POINT_WITH_HEIGHT = 11;

    /** The .shx index file has the same header, but its first record is an offset and not the number 1. */
    @Override
    public boolean recognises(Head head) {
        return head.has(0, "\0\0\47\12") && !head.has(HEADER_BYTES, "\0\0\0\62");
    }

    @Override
    public Network read(Input input) throws IOException {
        Features features = new Features(input);
        Optional<Input> nodes = input.companion(stem(input.file()) + NODES + ".shp");
        if (nodes.isPresent()) {
            readLayer(nodes.get(), features);
        }
        readLayer(input, features);
        input.companion(stem(input.file()) + ".prj")
                .ifPresent(file -> readProjection(new String(file.bytes(), ISO_8859_1), features));
        return features.build();
    }

    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    private static void readProjection(String text, Features features) {
        features.epsg = Crs.codeOf(text);
        String unit = text.substring(Math.max(text.lastIndexOf("UNIT["), 0)).toLowerCase(Locale.ROOT);
        features.units = unit.contains("degree")
                ? MapUnits.DEGREES
                : unit.contains("foot") ? MapUnits.FEET : unit.contains("\"m") ? MapUnits.METERS : MapUnits.NONE;
        if (features.epsg == 0 && features.input.parameters().text(Crs.FROM).isEmpty()) {
            features.input.report(GisFault.UNREAD_PROJECTION.warning(Names.shortened(Crs.nameIn(text))));
        }
    }

    private static void readLayer(Input layer, Features features) throws IOException {
        Optional<Input> index = layer.companion(stem(layer.file()) + ".shx");
        features.requireRoom(index.isEmpty() ? 0 : (Files.size(index.get().content()) - HEADER_BYTES) / 8);
        ByteBuffer bytes = ByteBuffer.wrap(layer.bytes());
        try {
            if (bytes.getInt(0) != FILE_CODE || 2L * bytes.getInt(24) > bytes.limit()) {
                throw new EOFException();
            }
            List<Map<String, String>> rows = DbfTable.read(layer, stem(layer.file()));
            bytes.limit(2 * bytes.getInt(24)).position(HEADER_BYTES);
            for (int row = 0; bytes.hasRemaining(); row++) {
                int length = 2 * bytes.getInt(bytes.position() + 4);
                ByteBuffer shape = bytes.slice(bytes.position() + 8, length).order(ByteOrder.LITTLE_ENDIAN);
                bytes.position(bytes.position() + 8 + length);
                Map<String, String> attributes = rows.isEmpty() ? Map.of() : rows.get(row);
                if (attributes != null) {
                    readShape(shape, attributes, Location.of(layer.file()), features);
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw layer.failure(FormatFault.DAMAGED.error(Formats.named("shp").name()));
        }
    }

    /** Types with heights or measures are 10 or 20 more than the plain ones, and begin the same. */
    private static void readShape(ByteBuffer shape, Map<String, String> attributes, Location place, Features features) {
        int type = shape.getInt();
        switch (type < 30 ? type % 10 : -1) {
            case 0 -> features.add(List.of(), attributes, place);
            case POINT -> {
                Point point = new Point(shape.getDouble(), shape.getDouble());
                Map<String, String> all = new LinkedHashMap<>(attributes);
                if (type == POINT_WITH_HEIGHT) {
                    all.putIfAbsent("z", Numbers.plain(shape.getDouble()));
                }
                features.add(List.of(point), all, place);
            }
            case POINTS ->
                points(shape.position(40), shape.getInt(36))
                        .forEach(point -> features.add(List.of(point), attributes, place));
            case LINE -> {
                int parts = shape.getInt(36);
                List<Point> points = points(shape.position(44 + 4 * parts), shape.getInt(40));
                features.addLines(
                        IntStream.range(0, parts)
                                .mapToObj(part -> points.subList(
                                        shape.getInt(44 + 4 * part),
                                        part + 1 < parts ? shape.getInt(48 + 4 * part) : points.size()))
                                .toList(),
                        attributes,
                        place);
            }
            default -> features.skipped++;
        }
    }

    private static List<Point> points(ByteBuffer shape, int count) {
        List<Point> points = new ArrayList<>();
        while (points.size() < count) {
            points.add(new Point(shape.getDouble(), shape.getDouble()));
        }
        return points;
    }
}

package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/** A Shapefile holds one kind of shape, so the links go to {@code x.shp} and the nodes to {@code x_nodes.shp}. */
public final class ShapefileWriter implements Exporter {
    private static final int VERSION = 1000;

    @Override
    public void write(Network network, Output output) throws IOException {
        ExportedNetwork export = new ExportedNetwork(network, output, 0, DbfTable.LONGEST_NAME, false);
        String stem = ShapefileReader.stem(output.file());
        if (export.epsg != 0 && EsriWkt.of(export.epsg).isEmpty()) {
            output.report(GisFault.NO_PRJ.warning(String.valueOf(export.epsg)));
        }
        writeLayer(output.file(), ShapefileReader.LINE, network.getLinks(), export, output);
        writeLayer(
                output.file().resolveSibling(stem + ShapefileReader.NODES + ".shp"),
                ShapefileReader.POINT,
                network.getNodes(),
                export,
                output);
    }

    private static void writeLayer(
            Path file, int type, List<? extends Element> elements, ExportedNetwork export, Output output)
            throws IOException {
        Function<String, Path> beside = extension -> file.resolveSibling(ShapefileReader.stem(file) + extension);
        List<List<Point>> shapes = elements.stream().map(export::shape).toList();
        List<byte[]> records =
                shapes.stream().map(shape -> content(type, shape)).toList();
        List<Point> all = shapes.stream().flatMap(List::stream).toList();
        DataOutputStream main = new DataOutputStream(output.open(file));
        DataOutputStream index = new DataOutputStream(output.open(beside.apply(".shx")));
        main.write(header(
                type,
                all,
                records.stream().mapToLong(content -> 8 + content.length).sum()));
        index.write(header(type, all, 8L * records.size()));
        for (int i = 0; i < records.size(); i++) {
            // Offsets and lengths are in words of two bytes.
            index.writeInt(main.size() / 2);
            index.writeInt(records.get(i).length / 2);
            main.writeInt(i + 1);
            main.writeInt(records.get(i).length / 2);
            main.write(records.get(i));
        }
        List<Map<String, Object>> rows =
                elements.stream().map(export::attributes).toList();
        DbfTable.write(export.columns(rows.stream()), rows, output.open(beside.apply(".dbf")), output);
        output.open(beside.apply(".cpg")).write("UTF-8".getBytes(US_ASCII));
        Optional<String> projection = EsriWkt.of(export.epsg);
        if (projection.isPresent()) {
            output.open(beside.apply(".prj")).write(projection.get().getBytes(ISO_8859_1));
        } else {
            output.remove(beside.apply(".prj"));
        }
    }

    private static byte[] header(int type, List<Point> points, long contentBytes) {
        ByteBuffer header = ByteBuffer.allocate(ShapefileReader.HEADER_BYTES);
        header.putInt(0, ShapefileReader.FILE_CODE).putInt(24, (int) ((header.capacity() + contentBytes) / 2));
        putBounds(
                header.position(28)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(VERSION)
                        .putInt(type),
                points);
        return header.array();
    }

    private static byte[] content(int type, List<Point> shape) {
        if (shape.isEmpty()) {
            return new byte[Integer.BYTES];
        }
        boolean line = type == ShapefileReader.LINE;
        ByteBuffer content = ByteBuffer.allocate((line ? 48 : 4) + 16 * shape.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type);
        if (line) {
            putBounds(content, shape);
            content.putInt(1).putInt(shape.size()).putInt(0);
        }
        shape.forEach(point -> content.putDouble(point.x()).putDouble(point.y()));
        return content.array();
    }

    private static void putBounds(ByteBuffer bytes, List<Point> points) {
        Box box = Box.around(points).orElse(new Box(0, 0, 0, 0));
        bytes.putDouble(box.left())
                .putDouble(box.bottom())
                .putDouble(box.right())
                .putDouble(box.top());
    }
}

package org.karez.gis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** An OGC GeoPackage 1.2 with the layers {@code nodes} and {@code links}. */
public final class GeoPackageWriter implements Exporter {
    private static final int UNDEFINED_SYSTEM = -1;
    private static final String GEOMETRY = "geom";
    private static final String KEY = "fid";

    /** The application ID is "GPKG". The date is fixed, so that the same model gives the same bytes. */
    private static final String SCHEMA = """
        PRAGMA application_id = 1196444487;
        PRAGMA user_version = 10200;
        CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
          organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
          description TEXT);
        CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
          identifier TEXT UNIQUE, description TEXT DEFAULT '',
          last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
        CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
          column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
          PRIMARY KEY (table_name, column_name));
        INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
          ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
        """;

    private Connection database;
    private ExportedNetwork export;
    private int system;

    @Override
    public void write(Network network, Output output) throws IOException {
        export = new ExportedNetwork(network, output, 0);
        system = export.epsg == 0 ? UNDEFINED_SYSTEM : export.epsg;
        Path scratch = Files.createTempFile("karez", ".gpkg");
        try {
            try (Connection opened = Sqlite.open(scratch, false);
                    Statement statement = opened.createStatement()) {
                database = opened;
                opened.setAutoCommit(false);
                statement.executeUpdate(SCHEMA);
                for (int code : IntStream.of(Crs.WGS84, export.epsg)
                        .filter(code -> code != 0)
                        .distinct()
                        .toArray()) {
                    insert(
                            "gpkg_spatial_ref_sys",
                            6,
                            List.of(Arrays.asList(
                                    EpsgTable.withCode(code)
                                            .map(EpsgTable.Entry::name)
                                            .orElse(""),
                                    code,
                                    "EPSG",
                                    code,
                                    EsriWkt.of(code).orElse("undefined"),
                                    null)));
                }
                writeLayer("nodes", "POINT", network.getNodes(), statement);
                writeLayer("links", "LINESTRING", network.getLinks(), statement);
                opened.commit();
            }
            Files.copy(scratch, output.open());
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private void writeLayer(String name, String type, List<? extends Element> elements, Statement statement)
            throws SQLException {
        List<Map<String, Object>> rows =
                elements.stream().map(export::attributes).toList();
        List<List<Point>> shapes = elements.stream().map(export::shape).toList();
        List<String> columns = export.columns(rows.stream());
        UnaryOperator<String> apart =
                own -> Networks.freeId(own, wanted -> columns.stream().anyMatch(wanted::equalsIgnoreCase));
        statement.executeUpdate("CREATE TABLE " + name + " (" + apart.apply(KEY)
                + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, " + apart.apply(GEOMETRY) + " " + type
                + columns.stream()
                        .map(column -> ", " + Sqlite.quoted(column) + " " + typeOf(column, rows))
                        .collect(Collectors.joining())
                + ")");
        List<List<?>> cells = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<Object> row = new ArrayList<>(Arrays.asList(i + 1, blobOf(shapes.get(i))));
            columns.stream()
                    .map(rows.get(i)::get)
                    .forEach(value -> row.add(value instanceof LocalDate date ? date.toString() : value));
            cells.add(row);
        }
        insert(name, columns.size() + 2, cells);
        Box box = Box.around(shapes.stream().flatMap(List::stream).toList()).orElse(new Box(0, 0, 0, 0));
        insert(
                "gpkg_contents",
                10,
                List.of(List.of(
                        name,
                        "features",
                        name,
                        "",
                        "2000-01-01T00:00:00.000Z",
                        box.left(),
                        box.bottom(),
                        box.right(),
                        box.top(),
                        system)));
        insert("gpkg_geometry_columns", 6, List.of(List.of(name, apart.apply(GEOMETRY), type, system, 0, 0)));
    }

    private static String typeOf(String column, List<Map<String, Object>> rows) {
        return switch (rows.stream()
                .map(row -> row.get(column))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")) {
            case Double number -> "REAL";
            case Boolean answer -> "BOOLEAN";
            case LocalDate date -> "DATE";
            default -> "TEXT";
        };
    }

    private void insert(String table, int width, List<List<?>> rows) throws SQLException {
        try (PreparedStatement insertion =
                database.prepareStatement("INSERT INTO " + table + " VALUES (?" + ", ?".repeat(width - 1) + ")")) {
            for (List<?> row : rows) {
                for (int i = 0; i < width; i++) {
                    insertion.setObject(i + 1, row.get(i));
                }
                insertion.executeUpdate();
            }
        }
    }

    /**
     * "GP", the version, flags for big-endian numbers and no envelope, the system, and then well-known binary. Null for
     * no shape.
     */
    private byte[] blobOf(List<Point> shape) {
        if (shape.isEmpty()) {
            return null;
        }
        Coordinate[] points = shape.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        GeometryFactory factory = new GeometryFactory();
        byte[] binary = new WKBWriter()
                .write(points.length == 1 ? factory.createPoint(points[0]) : factory.createLineString(points));
        return ByteBuffer.allocate(8 + binary.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(system)
                .put(binary)
                .array();
    }
}

package org.karez.gis;

import java.io.EOFException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.karez.io.format.Head;
import org.karez.io.format.Input;
import org.karez.model.problem.Location;
import org.karez.model.text.Numbers;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/**
 * An OGC GeoPackage: an SQLite database whose feature tables are layers. Views are not read, as they could run for
 * ever.
 */
public final class GeoPackageReader extends FeatureReader {
    /** The bytes of a geometry's envelope, by the code in its flags. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private static final int GEOMETRY_HEADER = 8;
    private static final int APPLICATION_ID = 68;

    private record Layer(String geometryColumn, String organisation, int code, String definition) {}

    @Override
    public boolean recognises(Head head) {
        return head.has(0, "SQLite format 3") && head.has(APPLICATION_ID, "GP");
    }

    @Override
    Features features(Input input) throws IOException {
        input.requireSmall();
        Features features = new Features(input);
        try (Connection database = Sqlite.open(input.content(), true);
                Statement statement = database.createStatement()) {
            Map<String, Layer> layers = layersOf(statement);
            for (String name : features.chosenAmong(List.copyOf(layers.keySet()))) {
                readLayer(statement, name, layers.get(name), features);
            }
        } catch (SQLException
                | ParseException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | StackOverflowError e) {
            throw new EOFException(e.getMessage());
        }
        return features;
    }

    private static Map<String, Layer> layersOf(Statement statement) throws SQLException {
        try (ResultSet views = statement.executeQuery("SELECT 1 FROM sqlite_master WHERE type = 'view'"
                + " AND lower(name) IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")) {
            if (views.next()) {
                throw new SQLException("The list of layers is no table");
            }
        }
        Map<String, Layer> layers = new LinkedHashMap<>();
        try (ResultSet rows = statement.executeQuery("""
                SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
                FROM gpkg_geometry_columns g JOIN sqlite_master m ON m.name = g.table_name AND m.type = 'table'
                LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id ORDER BY g.rowid""")) {
            while (rows.next()) {
                layers.put(
                        rows.getString(1),
                        new Layer(
                                rows.getString(2),
                                rows.getString(3),
                                rows.getInt(4),
                                Objects.toString(rows.getString(5), "")));
            }
        }
        return layers;
    }

    private static void readLayer(Statement statement, String name, Layer layer, Features features)
            throws SQLException, ParseException {
        try (ResultSet count = statement.executeQuery("SELECT count(*) FROM " + Sqlite.quoted(name))) {
            features.requireRoom(count.next() ? count.getLong(1) : 0);
        }
        Map<String, String> types = columnTypes(statement, name);
        Location place = Location.of(features.input.file());
        try (ResultSet rows = statement.executeQuery("SELECT * FROM " + Sqlite.quoted(name))) {
            while (rows.next()) {
                Map<String, String> attributes = new LinkedHashMap<>();
                for (Map.Entry<String, String> column : types.entrySet()) {
                    if (!column.getKey().equalsIgnoreCase(layer.geometryColumn())) {
                        attributes.put(column.getKey(), textOf(rows.getObject(column.getKey()), column.getValue()));
                    }
                }
                byte[] blob = rows.getBytes(layer.geometryColumn());
                if (blob == null) {
                    features.addWithoutShape(attributes, place);
                } else {
                    features.addGeometry(geometryOf(blob), attributes, place);
                }
            }
        }
        boolean coded = "EPSG".equalsIgnoreCase(layer.organisation()) && Crs.isKnown(layer.code());
        features.endLayer(
                name,
                coded ? layer.code() : layer.definition().contains("[") ? features.identify(layer.definition()) : 0);
    }

    /** The declared type of each column but the key that only counts the rows. */
    private static Map<String, String> columnTypes(Statement statement, String table) throws SQLException {
        Map<String, String> types = new LinkedHashMap<>();
        try (ResultSet columns = statement.executeQuery("PRAGMA table_info(" + Sqlite.quoted(table) + ")")) {
            while (columns.next()) {
                if (columns.getInt("pk") == 0 || columns.getString("name").equalsIgnoreCase("id")) {
                    types.put(columns.getString("name"), columns.getString("type"));
                }
            }
        }
        return types;
    }

    private static String textOf(Object value, String type) {
        return switch (value) {
            case null -> "";
            case byte[] binary -> "";
            case Double number -> Double.isFinite(number) ? Numbers.plain(number) : "";
            case Integer flag when "BOOLEAN".equalsIgnoreCase(type) -> String.valueOf(flag != 0);
            default -> value.toString();
        };
    }

    /** A geometry is a header, an envelope whose size the flags give, and then well-known binary. */
    private static Geometry geometryOf(byte[] blob) throws ParseException {
        return new WKBReader()
                .read(Arrays.copyOfRange(blob, GEOMETRY_HEADER + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length));
    }
}

package org.karez.basemap;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.karez.gis.Crs;
import org.karez.gis.Sqlite;
import org.karez.io.text.Decimals;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.sqlite.ProgressHandler;

/** A raster tile set in an MBTiles 1.3 file: a SQLite database, whose rows count from the south. */
final class MbTiles implements LayerData {
    /** Its tables may be views, and a view can compute for ever. This many of SQLite's steps take a few seconds. */
    private static final int MOST_STEPS = 300_000_000;

    private final Path file;
    private final Map<String, String> metadata = new HashMap<>();
    private final TileMemory memory = new TileMemory();
    private final int lowest;
    private final int highest;
    private final Box extent;

    MbTiles(Path file) {
        this.file = file;
        try (Connection database = open();
                Statement query = database.createStatement()) {
            try (ResultSet rows = query.executeQuery("SELECT name, substr(value, 1, 2000) FROM metadata LIMIT 1000")) {
                while (rows.next()) {
                    metadata.put(
                            rows.getString(1),
                            Objects.requireNonNullElse(rows.getString(2), "").strip());
                }
            }
            String format = metadata.getOrDefault("format", "png").toLowerCase(Locale.ROOT);
            if (!format.matches("(image/)?(png\\d*|jpe?g\\d*|mixed|)")) {
                throw BaseMapFault.TILE_FORMAT.in(file, Names.shortened(format));
            }
            lowest = zoomLevel(query, "min");
            highest = zoomLevel(query, "max");
            extent = statedBounds().orElse(tileBounds(query));
        } catch (SQLException e) {
            throw BaseMapFault.NOT_MBTILES.in(file);
        }
    }

    private Connection open() throws SQLException {
        Connection database = Sqlite.open(file, true);
        ProgressHandler.setHandler(database, MOST_STEPS, new ProgressHandler() {
            @Override
            protected int progress() {
                return 1;
            }
        });
        return database;
    }

    private int zoomLevel(Statement query, String function) throws SQLException {
        try (ResultSet row = query.executeQuery(
                "SELECT " + function + "(zoom_level) FROM tiles WHERE zoom_level BETWEEN 0 AND " + Tile.HIGHEST_ZOOM)) {
            if (!row.next() || row.getObject(1) == null) {
                throw BaseMapFault.NO_TILES.in(file);
            }
            return Math.clamp(row.getInt(1), 0, Tile.HIGHEST_ZOOM);
        }
    }

    /** The entry {@code bounds} is west, south, east and north, in degrees. */
    private Optional<Box> statedBounds() {
        double[] sides = Stream.of(metadata.getOrDefault("bounds", "").split(","))
                .map(String::strip)
                .mapToDouble(Decimals::parse)
                .toArray();
        if (sides.length != 4 || !(sides[0] < sides[2] && sides[1] < sides[3])) {
            return Optional.empty();
        }
        UnaryOperator<Point> projection = Projections.between(Crs.WGS84, Projections.WEB_MERCATOR);
        return Box.spanning(
                projection.apply(new Point(sides[0], Math.max(sides[1], -85.06))),
                projection.apply(new Point(sides[2], Math.min(sides[3], 85.06))));
    }

    private Box tileBounds(Statement query) throws SQLException {
        try (ResultSet row = query.executeQuery(
                "SELECT min(tile_column), min(tile_row), max(tile_column), max(tile_row) FROM tiles WHERE zoom_level = "
                        + lowest)) {
            row.next();
            return new Tile(lowest, row.getInt(1), flipped(lowest, row.getInt(2)))
                    .box()
                    .union(new Tile(lowest, row.getInt(3), flipped(lowest, row.getInt(4))).box());
        }
    }

    /** Some programs write rows from the north, against the specification, and say so. */
    private int flipped(int zoom, int row) {
        return metadata.getOrDefault("scheme", "").equalsIgnoreCase("xyz") ? row : (1 << zoom) - 1 - row;
    }

    @Override
    public int epsg() {
        return Projections.WEB_MERCATOR;
    }

    @Override
    public Optional<Box> extent() {
        return Optional.of(extent);
    }

    /** The entry is HTML, of which the text is kept. */
    @Override
    public String attribution() {
        return metadata.getOrDefault("attribution", "")
                .replaceAll("<[^<>]*>", "")
                .replaceAll("&(copy|#169);", "\u00a9")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .strip();
    }

    @Override
    public Drawing draw(MapWindow window, LayerSettings settings, TileDemand demand) {
        WarpMesh mesh = TileRange.meshOf(window);
        // Its labels are drawn for a screen, and would be too small to read at a printer's resolution.
        double resolution = mesh.resolution() * Math.max(window.density() / 2, 1);
        Optional<TileRange> range = mesh.bounds()
                .map(box -> new Box(
                        Math.max(box.left(), extent.left()),
                        Math.max(box.bottom(), extent.bottom()),
                        Math.min(box.right(), extent.right()),
                        Math.min(box.top(), extent.top())))
                .filter(box -> box.width() > 0 && box.height() > 0)
                .map(box -> TileRange.suiting(box, resolution, Math.min(lowest, highest), highest))
                .filter(tiles -> tiles.count() > 0);
        if (range.isEmpty()) {
            return Drawing.of(window.blank());
        }
        if (range.get().count() > TileRange.MOST_TILES) {
            throw BaseMapFault.ZOOM_IN.of(lowest);
        }
        try (Connection database = open();
                PreparedStatement query =
                        database.prepareStatement("SELECT substr(tile_data, 1, " + TileMemory.MOST_TILE_BYTES
                                + ") FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?")) {
            Set<Tile> damaged = new HashSet<>();
            Picture picture = range.get().warp(mesh, tile -> memory.get(tile).or(() -> read(query, tile, damaged)));
            return new Drawing(
                    picture,
                    damaged.isEmpty() ? List.of() : List.of(BaseMapFault.BAD_TILES.warning(damaged.size())),
                    true);
        } catch (SQLException e) {
            throw BaseMapFault.NOT_MBTILES.in(file);
        }
    }

    private Optional<Picture> read(PreparedStatement query, Tile tile, Set<Tile> damaged) {
        try {
            query.setInt(1, tile.zoom());
            query.setInt(2, tile.column());
            query.setInt(3, flipped(tile.zoom(), tile.row()));
            try (ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    return Optional.empty();
                }
                Optional<Picture> picture = Optional.ofNullable(row.getBytes(1)).flatMap(TileMemory::decode);
                picture.ifPresentOrElse(decoded -> memory.put(tile, decoded), () -> damaged.add(tile));
                return picture;
            }
        } catch (SQLException e) {
            throw BaseMapFault.NOT_MBTILES.in(file);
        }
    }
}

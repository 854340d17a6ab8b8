package org.karez.basemap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.karez.gis.Crs;
import org.karez.model.MapUnits;
import org.karez.model.geometry.Box;

/** A block of tiles at one zoom level. Its columns may run past longitude 180. */
record TileRange(int zoom, int left, int top, int columns, int rows) {
    /** The most that one view asks for. A view that would need more gets a lower zoom level. */
    static final int MOST_TILES = 150;

    private static final int SIDE = 256;
    private static final int MOST_LEVELS_UP = 8;

    /** The tiles under a box in Web Mercator. */
    static TileRange covering(Box box, int zoom) {
        int count = 1 << zoom;
        double side = Tile.WORLD / count;
        // The margin keeps a box that ends on the edge of a tile out of the next.
        double margin = 1e-6;
        int left =
                (int) Math.clamp(Math.floor((box.left() + Tile.WORLD / 2) / side + margin), -4.0 * count, 4.0 * count);
        int right = (int) Math.clamp(Math.ceil((box.right() + Tile.WORLD / 2) / side - margin), left, 5.0 * count);
        int top = (int) Math.clamp(Math.floor((Tile.WORLD / 2 - box.top()) / side + margin), 0, count);
        int bottom = (int) Math.clamp(Math.ceil((Tile.WORLD / 2 - box.bottom()) / side - margin), top, count);
        return new TileRange(zoom, left, top, right - left, bottom - top);
    }

    /** The tiles whose pixels are nearest in size to a resolution in metres, within some zoom levels. */
    static TileRange suiting(Box box, double resolution, int lowest, int highest) {
        int zoom = Math.clamp(Math.round(Math.log(Tile.WORLD / SIDE / resolution) / Math.log(2)), lowest, highest);
        while (zoom > lowest && covering(box, zoom).count() > MOST_TILES) {
            zoom--;
        }
        return covering(box, zoom);
    }

    /** The mesh of a window in Web Mercator. A map that is itself in that system or in degrees does not wrap. */
    static WarpMesh meshOf(MapWindow window) {
        if (window.epsg() == 0) {
            throw BaseMapFault.NO_PROJECT_SYSTEM.of();
        }
        WarpMesh mesh = WarpMesh.of(window, Projections.WEB_MERCATOR);
        if (window.epsg() != Projections.WEB_MERCATOR && Crs.unitsOf(window.epsg()) != MapUnits.DEGREES) {
            mesh.unwrap(Tile.WORLD);
        }
        return mesh;
    }

    long count() {
        return (long) columns * rows;
    }

    private Tile tileAt(int index) {
        return new Tile(zoom, Math.floorMod(left + index % columns, 1 << zoom), top + index / columns);
    }

    /** From the middle outwards. */
    List<Tile> tiles() {
        return IntStream.range(0, (int) count())
                .boxed()
                .sorted(Comparator.comparingDouble(i ->
                        Math.hypot(i % columns - (columns - 1) / 2.0, Math.floorDiv(i, columns) - (rows - 1) / 2.0)))
                .map(this::tileAt)
                .distinct()
                .toList();
    }

    /** Joins the tiles, and resamples them into a window. In place of a missing tile comes a part of a coarser one. */
    Picture warp(WarpMesh mesh, Function<Tile, Optional<Picture>> pictures) {
        int side = count() <= MOST_TILES / 3
                        && tiles().stream()
                                .flatMap(tile -> pictures.apply(tile).stream())
                                .anyMatch(tile -> tile.width() > SIDE)
                ? 2 * SIDE
                : SIDE;
        Picture mosaic = Picture.blank(columns * side, rows * side);
        for (int index = 0; index < count(); index++) {
            for (int up = 0; up <= Math.min(zoom, MOST_LEVELS_UP); up++) {
                Optional<Picture> picture = pictures.apply(tileAt(index).ancestor(up));
                if (picture.isPresent()) {
                    paste(picture.get(), up, index, mosaic);
                    break;
                }
            }
        }
        Box box = new Tile(zoom, left, top).box().union(new Tile(zoom, left + columns - 1, top + rows - 1).box());
        double resolution = mesh.resolution();
        while (mosaic.width() > 1 && 2 * box.width() / mosaic.width() <= resolution) {
            mosaic = mosaic.halved();
        }
        return mesh.warp(mosaic, Affine.filling(box, mosaic.width(), mosaic.height()));
    }

    private void paste(Picture picture, int up, int index, Picture mosaic) {
        int side = mosaic.width() / columns;
        Tile tile = tileAt(index);
        int parts = 1 << up;
        double across = (double) picture.width() / parts / side;
        double down = (double) picture.height() / parts / side;
        for (int y = 0; y < side; y++) {
            int first = (index / columns * side + y) * mosaic.width() + index % columns * side;
            if (up == 0 && picture.width() == side && picture.height() == side) {
                System.arraycopy(picture.pixels(), y * side, mosaic.pixels(), first, side);
                continue;
            }
            for (int x = 0; x < side; x++) {
                mosaic.pixels()[first + x] = picture.at(
                        (tile.column() % parts * side + x + 0.5) * across,
                        (tile.row() % parts * side + y + 0.5) * down);
            }
        }
    }
}

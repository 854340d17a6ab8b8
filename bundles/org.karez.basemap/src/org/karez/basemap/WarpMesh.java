package org.karez.basemap;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/**
 * Where the pixels of a window lie in a layer's coordinates. The corners of small cells are transformed exactly, and
 * the pixels between them by interpolation.
 */
final class WarpMesh {
    /** In pixels. */
    private static final int CELL = 16;

    private final MapWindow window;
    private final int across;
    private final int down;

    /** Row by row; null where the layer's system has no such place. */
    private final Point[] corners;

    WarpMesh(MapWindow window, UnaryOperator<Point> toLayer) {
        this.window = window;
        across = Math.ceilDiv(window.columns(), CELL) + 1;
        down = Math.ceilDiv(window.rows(), CELL) + 1;
        Affine toMap = Affine.filling(window.box(), window.columns(), window.rows());
        corners = new Point[across * down];
        Arrays.setAll(
                corners,
                i -> toLayer.apply(toMap.apply(new Point(
                        Math.min(i % across * CELL, window.columns()), Math.min(i / across * CELL, window.rows())))));
    }

    static WarpMesh of(MapWindow window, int epsg) {
        double tolerance = Math.max(window.box().height() / window.rows(), Projections.metreIn(window.epsg()));
        return new WarpMesh(window, Projections.checked(window.epsg(), epsg, tolerance));
    }

    /** Makes x continuous where the world, of this width, comes round again at longitude 180. */
    void unwrap(double period) {
        Point middle = corners[down / 2 * across + across / 2];
        for (int i = 0; middle != null && i < corners.length; i++) {
            if (corners[i] != null) {
                corners[i] =
                        new Point(middle.x() + Math.IEEEremainder(corners[i].x() - middle.x(), period), corners[i].y());
            }
        }
    }

    /** What the window covers, in the layer's coordinates. */
    Optional<Box> bounds() {
        return Box.around(Stream.of(corners).filter(Objects::nonNull).toList());
    }

    /** The side of a typical pixel of the window, in the layer's units. */
    double resolution() {
        double[] areas = IntStream.range(0, corners.length - across)
                .filter(this::isWhole)
                .mapToDouble(i -> {
                    Point a = corners[i];
                    Point b = corners[i + 1];
                    Point c = corners[i + across];
                    return Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x()))
                            / (columnsOf(i) * rowsOf(i));
                })
                .sorted()
                .toArray();
        return areas.length == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(areas[areas.length / 2]);
    }

    private boolean isWhole(int cell) {
        return cell % across < across - 1
                && corners[cell] != null
                && corners[cell + 1] != null
                && corners[cell + across] != null
                && corners[cell + across + 1] != null;
    }

    private int columnsOf(int cell) {
        return Math.min(CELL, window.columns() - cell % across * CELL);
    }

    private int rowsOf(int cell) {
        return Math.min(CELL, window.rows() - cell / across * CELL);
    }

    /** Resamples a picture into the window, given the transformation from its pixels to the layer's coordinates. */
    Picture warp(Picture source, Affine placement) {
        Affine toPixels = placement.inverse();
        Picture warped = window.blank();
        for (int cell = 0; cell < corners.length - across; cell++) {
            if (isWhole(cell)) {
                warpCell(cell, source, toPixels, warped);
            }
        }
        return warped;
    }

    private void warpCell(int cell, Picture source, Affine toPixels, Picture warped) {
        int columns = columnsOf(cell);
        int rows = rowsOf(cell);
        for (int y = 0; y < rows; y++) {
            Point left = toPixels.apply(corners[cell].towards(corners[cell + across], (y + 0.5) / rows));
            Point right = toPixels.apply(corners[cell + 1].towards(corners[cell + across + 1], (y + 0.5) / rows));
            double stepX = (right.x() - left.x()) / columns;
            double stepY = (right.y() - left.y()) / columns;
            int first = (cell / across * CELL + y) * warped.width() + cell % across * CELL;
            for (int x = 0; x < columns; x++) {
                warped.pixels()[first + x] = source.at(left.x() + (x + 0.5) * stepX, left.y() + (x + 0.5) * stepY);
            }
        }
    }
}

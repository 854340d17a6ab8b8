package org.karez.gis;

import org.karez.model.geometry.Point;

/**
 * Where a raster lies: x = x0 + column * xPerColumn + row * xPerRow, and y likewise. Column 0, row 0 is the outer
 * corner of the first pixel.
 */
public record PixelGrid(double x0, double xPerColumn, double xPerRow, double y0, double yPerColumn, double yPerRow) {
    public Point toMap(double column, double row) {
        return new Point(x0 + column * xPerColumn + row * xPerRow, y0 + column * yPerColumn + row * yPerRow);
    }

    /** The column and the row of a point, as x and y. */
    public Point toPixel(Point point) {
        double x = point.x() - x0;
        double y = point.y() - y0;
        return new Point((x * yPerRow - y * xPerRow) / area(), (y * xPerColumn - x * yPerColumn) / area());
    }

    private double area() {
        return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }

    public boolean hasArea() {
        return area() != 0 && Double.isFinite(area() + x0 + y0);
    }

    /** The grid for numbers whose origin was the centre of the first pixel, as in a world file. */
    public PixelGrid fromCentres() {
        Point corner = toMap(-0.5, -0.5);
        return new PixelGrid(corner.x(), xPerColumn, xPerRow, corner.y(), yPerColumn, yPerRow);
    }
}

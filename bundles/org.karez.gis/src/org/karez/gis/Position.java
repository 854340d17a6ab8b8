package org.karez.gis;

import org.karez.model.geometry.Point;

/** A point of a file's geometry. Its height is NaN if it has none. */
record Position(Point point, double height) {
    Position(double x, double y, double height) {
        this(new Point(x, y), height);
    }
}

package org.karez.basemap;

import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/** The transformation x' = xx x + xy y + dx, y' = yx x + yy y + dy. */
public record Affine(double xx, double xy, double dx, double yx, double yy, double dy) {
    /** From the pixels of an image, whose y grows downwards, to a box that it fills. */
    public static Affine filling(Box box, int columns, int rows) {
        return new Affine(box.width() / columns, 0, box.left(), 0, -box.height() / rows, box.top());
    }

    public Point apply(Point point) {
        return new Point(xx * point.x() + xy * point.y() + dx, yx * point.x() + yy * point.y() + dy);
    }

    /** The bounds of a transformed box. */
    Box apply(Box box) {
        return Box.around(box.corners().stream().map(this::apply).toList()).orElseThrow();
    }

    /** The factor by which areas grow. It is negative if the transformation mirrors. */
    public double determinant() {
        return xx * yy - xy * yx;
    }

    boolean isInvertible() {
        Affine inverse = inverse();
        return Double.isFinite(determinant() + inverse.determinant() + inverse.dx + inverse.dy);
    }

    public Affine inverse() {
        double area = determinant();
        return new Affine(
                yy / area, -xy / area, (xy * dy - yy * dx) / area, -yx / area, xx / area, (yx * dx - xx * dy) / area);
    }

    /** This transformation followed by another. */
    public Affine then(Affine next) {
        Point shift = next.apply(new Point(dx, dy));
        return new Affine(
                next.xx * xx + next.xy * yx,
                next.xx * xy + next.xy * yy,
                shift.x(),
                next.yx * xx + next.yy * yx,
                next.yx * xy + next.yy * yy,
                shift.y());
    }

    public static Affine scaling(double across, double up) {
        return new Affine(across, 0, 0, 0, up, 0);
    }
}

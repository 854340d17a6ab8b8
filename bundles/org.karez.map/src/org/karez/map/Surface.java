package org.karez.map;

import java.util.List;
import java.util.function.Consumer;

/** What a map is drawn on: pixels, or the paths of a document. Positions are in points, and colours are 0xRRGGBB. */
public interface Surface {
    void line(double x0, double y0, double x1, double y1, double thickness, int colour);

    void disc(double x, double y, double radius, int colour);

    /** A square of about two points, for a node in a crowd. */
    void dot(double x, double y, int colour);

    /** Fills a small polygon, given as x and y of its corners, enlarged by {@code grown} points on all sides. */
    void polygon(double[] corners, double grown, int colour);

    /** Fills a polygon of any size, given as x and y of its corners. The opacity is from 0 to 1. */
    void area(double[] corners, int colour, double opacity);

    /** Lets a painter draw pixels over the whole map, which must have no shapes on its background colour yet. */
    void pixels(int background, Consumer<Raster> painter);

    /** Tints convex polygons that may touch but do not overlap. The opacity is from 0 to 1. */
    void tint(List<double[]> polygons, int colour, double opacity);

    /** The pixels to a point of what {@link #pixels} gives a painter. */
    double density();
}

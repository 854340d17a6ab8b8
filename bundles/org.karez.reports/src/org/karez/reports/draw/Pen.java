package org.karez.reports.draw;

import java.util.List;
import org.karez.map.Raster;

/** Draws on a screen, in a file or on paper. A point is 1/96 inch, y grows downwards, and colours are 0xRRGGBB. */
public interface Pen extends Metrics {
    /** Lines through the x and y of their points, with round ends. The dashes are lengths on and off, or none. */
    void stroke(List<double[]> lines, int colour, double width, float... dashes);

    /** The opacity is from 0 to 1. */
    void fill(List<double[]> polygons, int colour, double opacity);

    void disc(double x, double y, double radius, int colour);

    /** One line, whose middle is at the height y. */
    void text(String text, double x, double y, TextFormat textFormat);

    void image(Raster raster, Area area);

    /** Does some drawing of which only the part in an area shows. */
    void clipped(Area area, Runnable drawing);

    /** Its pixels per point; zero if it draws vector shapes. */
    default double density() {
        return 0;
    }

    default void fill(Area area, int colour) {
        fill(List.of(area.corners()), colour, 1);
    }

    default void line(double x0, double y0, double x1, double y1, int colour, double width) {
        stroke(List.of(new double[] {x0, y0, x1, y1}), colour, width);
    }
}

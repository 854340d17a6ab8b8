package org.karez.map.layer;

import java.util.List;
import org.karez.model.geometry.Point;

/**
 * Draws on a map: as pixels on the screen, and as shapes in PDF and SVG. Positions and sizes are in the points of a
 * {@link MapView}, and colours are 0xRRGGBB. A shape with a position that is not a finite number is skipped.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface MapGraphics {
    /** Draws a line through some points. */
    void drawLine(List<Point> path, double width, int colour);

    /** Fills a polygon whose outline does not cross itself. The opacity is from 0 to 1. */
    void fillPolygon(List<Point> outline, int colour, double opacity);

    /** Fills a circle. */
    void fillCircle(Point centre, double radius, int colour);

    /** Writes one line in the font of the map's IDs and values. Text is shown above the shapes of all layers. */
    void drawText(String text, Point topLeft, int colour);

    /** The width that {@link #drawText} needs for a text. It differs between the screen and a report. */
    double textWidth(String text);

    /** The height of a line of {@link #drawText}. */
    double textHeight();
}

package org.karez.map.layer;

import java.util.List;
import java.util.Optional;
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

    /** The pixels to a point that an image needs in order to be sharp. It is higher in a document. */
    double pixelsPerPoint();

    /**
     * Draws an image stretched between two corners. This is for layers under all others, whose order is negative: in
     * PDF and SVG an image hides the shapes that were drawn before it.
     *
     * @param pixels row by row, as 0xAARRGGBB with the colours already multiplied by the alpha
     */
    void drawImage(int[] pixels, int columns, Point topLeft, Point bottomRight);

    /** Credits the source of the layer's data, in the bottom right corner. Equal texts are written once. */
    void showAttribution(String text);

    /** Says at the top of the map why the layer is incomplete. */
    void showWarning(String text);

    /**
     * On the screen, a layer must not wait for slow data: it draws what it has, and runs this, on any thread, to be
     * painted again when it has more. It is empty for a document, where the layer is painted once and may wait.
     */
    Optional<Runnable> repainter();
}

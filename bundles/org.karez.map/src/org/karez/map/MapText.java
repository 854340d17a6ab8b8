package org.karez.map;

import org.karez.model.MapLabel;
import org.karez.model.geometry.Point;

/**
 * A line of text that a layer has placed. The screen and the reports write these, each with its own fonts.
 *
 * @param topLeft on the screen
 * @param opaque whether the map's background colour is painted behind it
 * @param label the map label that it is the text of, or null
 */
public record MapText(String text, Point topLeft, MapFont font, int colour, boolean opaque, MapLabel label) {
    /** Measures text, in points, as the screen or a report will write it. */
    public interface Metrics {
        double width(String text, MapFont font);

        double height(MapFont font);
    }
}

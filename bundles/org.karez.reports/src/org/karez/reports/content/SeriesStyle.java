package org.karez.reports.content;

import java.util.Objects;
import java.util.stream.Stream;

/**
 * How a series is drawn. Sizes are in points.
 *
 * @param colour as 0xRRGGBB, or -1 for the one that its place in the chart gives it
 */
public record SeriesStyle(int colour, double width, Dash dash, Marker marker, double markerSize, boolean labelled) {
    public static final SeriesStyle LINE = new SeriesStyle(-1, 2, Dash.SOLID, Marker.NONE, 7, false);
    public static final SeriesStyle POINTS = new SeriesStyle(-1, 2, Dash.NONE, Marker.CIRCLE, 7, false);

    /** Okabe and Ito's colours, which stay apart with any kind of colour blindness, and two more. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a5195, 0x7d8590
    };

    /** The style of a series' line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        NONE
    }

    /** The marker at each point. */
    public enum Marker {
        NONE,
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND
    }

    public SeriesStyle {
        Stream.of(dash, marker).forEach(Objects::requireNonNull);
    }

    /** The default colour of the series at an index in a chart, from 0. */
    public static int usualColour(int place) {
        return COLOURS[place % COLOURS.length];
    }
}

package org.karez.reports.content;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a chart that belong together. A NaN leaves a gap.
 *
 * @param labels one for each point, or none
 */
public record Series(String name, Shape shape, double[] x, double[] y, List<String> labels, SeriesStyle style) {
    /** How its points are joined. Bars and slices are for an axis of categories. */
    public enum Shape {
        LINE,
        STEPS,
        AREA,
        BARS,
        SLICES
    }

    public Series {
        Stream.of(name, shape, style).forEach(Objects::requireNonNull);
        labels = List.copyOf(labels);
        if (x.length != y.length || (!labels.isEmpty() && labels.size() != x.length)) {
            throw new IllegalArgumentException(
                    "The series \"" + name + "\" needs as many of x as of y and of any labels");
        }
    }

    public static Series of(String name, Shape shape, double[] x, double[] y) {
        return new Series(
                name,
                shape,
                x,
                y,
                List.of(),
                x.length == 1 && shape != Shape.BARS ? SeriesStyle.POINTS : SeriesStyle.LINE);
    }

    public static Series line(String name, double[] x, double[] y) {
        return of(name, Shape.LINE, x, y);
    }

    public static Series points(String name, double[] x, double[] y) {
        return line(name, x, y).styled(SeriesStyle.POINTS);
    }

    /** With a value for each category. */
    public static Series bars(String name, double... y) {
        return of(
                name, Shape.BARS, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    /** A pie, with a value for each category. */
    public static Series slices(String name, double... y) {
        return of(name, Shape.SLICES, bars(name, y).x, y).labelled(List.of());
    }

    public Series styled(SeriesStyle other) {
        return new Series(name, shape, x, y, labels, other);
    }

    /** As 0xRRGGBB. */
    public Series coloured(int colour) {
        return styled(new SeriesStyle(
                colour, style.width(), style.dash(), style.marker(), style.markerSize(), style.labelled()));
    }

    /** Thin and dashed, as for a limit. */
    public Series dashed() {
        return styled(new SeriesStyle(
                style.colour(), 1.2, SeriesStyle.Dash.DASHED, SeriesStyle.Marker.NONE, style.markerSize(), false));
    }

    /** With a text at each point that has room for it; with none given, its value. */
    public Series labelled(List<String> texts) {
        return new Series(
                name,
                shape,
                x,
                y,
                texts,
                new SeriesStyle(style.colour(), style.width(), style.dash(), style.marker(), style.markerSize(), true));
    }
}

package org.karez.model.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.karez.model.extension.Internal;

/** Head = shutOffHead - coefficient * flow ^ exponent, in the units of the curve that it was fitted to. */
@Internal
public record PumpEquation(double shutOffHead, double coefficient, double exponent, double designFlow) {
    /** A one-point curve shuts off at this multiple of its head, and has no head left at twice its flow. */
    private static final double SHUT_OFF_RATIO = 1.33334;

    private static final double LEAST_DIFFERENCE = 1e-6;
    private static final double HIGHEST_EXPONENT = 20;
    private static final int SAMPLES = 60;

    /** One point, or three that start at no flow, stand for an equation; other curves are followed point by point. */
    public static boolean describes(List<Point> points) {
        return points.size() == 1 || (points.size() == 3 && points.get(0).x() == 0);
    }

    /** The equation through points that it {@link #describes}, unless no falling one passes through them. */
    public static Optional<PumpEquation> fit(List<Point> points) {
        if (points.size() == 1) {
            Point design = points.get(0);
            return fit(SHUT_OFF_RATIO * design.y(), design, new Point(2 * design.x(), 0));
        }
        return fit(points.get(0).y(), points.get(1), points.get(2));
    }

    /** Points along the curve, from zero flow to zero head. */
    public List<Point> trace() {
        double most = Math.pow(shutOffHead / coefficient, 1 / exponent);
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> most * i / SAMPLES)
                .mapToObj(flow -> new Point(flow, Math.max(shutOffHead - coefficient * Math.pow(flow, exponent), 0)))
                .toList();
    }

    private static Optional<PumpEquation> fit(double shutOff, Point design, Point high) {
        double leastFall = Math.min(shutOff, Math.min(shutOff - design.y(), design.y() - high.y()));
        double leastStride = Math.min(design.x(), high.x() - design.x());
        double fall = shutOff - design.y();
        double exponent = Math.log((shutOff - high.y()) / fall) / Math.log(high.x() / design.x());
        return Math.min(leastFall, leastStride) >= LEAST_DIFFERENCE && exponent > 0 && exponent <= HIGHEST_EXPONENT
                ? Optional.of(new PumpEquation(shutOff, fall / Math.pow(design.x(), exponent), exponent, design.x()))
                : Optional.empty();
    }
}

package org.karez.builder.terrain;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The Z values of lines, interpolated along them, for the points that lie within a distance of one. */
public final class LineHeights implements Terrain {
    private record Segment(Point from, Point to, double fromHeight, double toHeight) {
        double gapTo(Point point) {
            return point.distanceTo(point.nearestOn(from, to));
        }

        double heightAt(Point point) {
            double length = from.distanceTo(to);
            return fromHeight
                    + (length == 0 ? 0 : (toHeight - fromHeight) * from.distanceTo(point.nearestOn(from, to)) / length);
        }
    }

    private final STRtree segments = new STRtree();
    private final double reach;

    public LineHeights(double reach) {
        this.reach = reach;
    }

    /** A vertex with a Z of zero has none, as many programs write that for a height that was not surveyed. */
    public void add(List<Point> points, List<Double> heights, double factor) {
        for (int i = 1; i < heights.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (heights.get(i - 1) != 0 && heights.get(i) != 0) {
                segments.insert(
                        new Envelope(from.x(), to.x(), from.y(), to.y()),
                        new Segment(from, to, factor * heights.get(i - 1), factor * heights.get(i)));
            }
        }
    }

    @Override
    public int epsg() {
        return 0;
    }

    @Override
    public List<Sample> at(List<Point> points, DoubleConsumer progress) {
        return points.stream()
                .map(point -> point == null ? Sample.OUTSIDE : sample(point))
                .toList();
    }

    private Sample sample(Point point) {
        List<?> near = segments.query(
                new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach));
        return near.stream()
                .map(Segment.class::cast)
                .filter(segment -> segment.gapTo(point) <= reach)
                .min(Comparator.comparingDouble(segment -> segment.gapTo(point)))
                .map(segment -> new Sample(segment.heightAt(point), null))
                .orElse(Sample.OUTSIDE);
    }
}

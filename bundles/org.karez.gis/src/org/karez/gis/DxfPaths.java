package org.karez.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.geometry.Point;

/** The paths of a drawing's lines, arcs and polylines. */
final class DxfPaths {
    /** The degrees of an arc that one straight piece stands for. */
    private static final double ARC_STEP = 5;

    private static final int CLOSED = 1;
    private static final int THREE_DIMENSIONAL = 8;
    private static final int MESH = 16 | 64;

    /** The flag of a vertex that only controls a fitted spline, and is not on it. */
    private static final int SPLINE_FRAME = 16;

    private DxfPaths() {}

    /** Empty for an entity that is no such path. */
    static List<Position> of(DxfEntity entity, DxfPlacement placement) {
        DxfPlacement flat = placement.after(entity.plane());
        return switch (entity.type) {
            case "LINE" -> List.of(placement.position(entity.vector(10)), placement.position(entity.vector(11)));
            case "ARC" -> raised(arc(entity), entity.number(30), flat);
            case "LWPOLYLINE" -> raised(outline(entity, entity.vertices()), entity.number(38), flat);
            case "POLYLINE" ->
                entity.hasFlag(MESH)
                        ? List.of()
                        : entity.hasFlag(THREE_DIMENSIONAL)
                                ? corners(entity, entity.parts).stream()
                                        .map(vertex -> placement.position(vertex.vector(10)))
                                        .toList()
                                : raised(outline(entity, entity.parts), entity.number(30), flat);
            default -> List.of();
        };
    }

    private static List<Position> raised(List<Point> points, double height, DxfPlacement placement) {
        return points.stream()
                .map(point -> placement.position(new DxfPlacement.Vector(point.x(), point.y(), height)))
                .toList();
    }

    /** The vertices that a polyline passes through. A closed one ends with its first again. */
    private static List<DxfEntity> corners(DxfEntity polyline, List<DxfEntity> vertices) {
        List<DxfEntity> corners = vertices.stream()
                .filter(vertex -> !polyline.type.equals("POLYLINE") || !vertex.hasFlag(SPLINE_FRAME))
                .toList();
        return Stream.concat(corners.stream(), corners.stream().limit(polyline.hasFlag(CLOSED) ? 1 : 0))
                .toList();
    }

    private static List<Point> outline(DxfEntity polyline, List<DxfEntity> vertices) {
        List<Point> points = new ArrayList<>();
        double bulge = 0;
        for (DxfEntity vertex : corners(polyline, vertices)) {
            Point next = vertex.point(10);
            if (Math.abs(bulge) > 1e-6) {
                points.addAll(bulged(points.getLast(), next, bulge));
            }
            points.add(next);
            bulge = vertex.number(42);
        }
        return points;
    }

    /** The points between the ends of an arc. Its bulge is the tangent of a quarter of its angle. */
    private static List<Point> bulged(Point from, Point to, double bulge) {
        double offset = (1 - bulge * bulge) / (4 * bulge);
        Point middle = from.towards(to, 0.5);
        Point centre = new Point(middle.x() - offset * (to.y() - from.y()), middle.y() + offset * (to.x() - from.x()));
        List<Point> points = arc(
                centre,
                centre.distanceTo(from),
                Math.atan2(from.y() - centre.y(), from.x() - centre.x()),
                4 * Math.atan(bulge));
        return points.subList(1, points.size() - 1);
    }

    private static List<Point> arc(DxfEntity entity) {
        double sweep = ((entity.number(51) - entity.number(50)) % 360 + 360) % 360;
        return arc(entity.point(10), entity.number(40), Math.toRadians(entity.number(50)), Math.toRadians(sweep));
    }

    private static List<Point> arc(Point centre, double radius, double start, double sweep) {
        int pieces = Math.max((int) Math.ceil(Math.toDegrees(Math.abs(sweep)) / ARC_STEP), 1);
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(i -> start + sweep * i / pieces)
                .mapToObj(angle ->
                        new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                .toList();
    }
}

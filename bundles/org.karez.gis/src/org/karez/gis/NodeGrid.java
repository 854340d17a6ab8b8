package org.karez.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Node;
import org.karez.model.geometry.Point;

/** Finds the node nearest to a point, within a distance. On a map in degrees that distance is in metres. */
final class NodeGrid {
    private static final double METRES_PER_DEGREE = 111_320;

    private record Cell(long column, long row) {}

    private final Map<Cell, List<Node>> cells = new HashMap<>();
    private final double reach;
    private final boolean degrees;
    private final double size;

    NodeGrid(double reach, boolean degrees) {
        this.reach = reach;
        this.degrees = degrees;
        size = Math.max(inMapUnits(reach, degrees), 1e-9);
    }

    /**
     * At least a distance in metres. Up to 80 degrees of latitude, a degree of longitude is more than a sixth as long
     * as at the equator.
     */
    static double inMapUnits(double reach, boolean degrees) {
        return degrees ? 6 * reach / METRES_PER_DEGREE : reach;
    }

    void add(Node node) {
        if (node.getPosition() != null) {
            cells.computeIfAbsent(cellOf(node.getPosition()), none -> new ArrayList<>(1))
                    .add(node);
        }
    }

    /** Null if there is none. */
    Node nearest(Point point) {
        Cell centre = cellOf(point);
        Node nearest = null;
        double least = Math.nextUp(reach);
        for (int i = 0; i < 9; i++) {
            for (Node node :
                    cells.getOrDefault(new Cell(centre.column() + i % 3 - 1, centre.row() + i / 3 - 1), List.of())) {
                double distance = degrees ? point.metresTo(node.getPosition()) : point.distanceTo(node.getPosition());
                if (distance < least) {
                    least = distance;
                    nearest = node;
                }
            }
        }
        return nearest;
    }

    boolean isWithinReach(Point one, Point other) {
        return (degrees ? one.metresTo(other) : one.distanceTo(other)) <= reach;
    }

    private Cell cellOf(Point point) {
        return new Cell((long) Math.floor(point.x() / size), (long) Math.floor(point.y() / size));
    }
}

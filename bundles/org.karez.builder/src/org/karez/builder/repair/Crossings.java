package org.karez.builder.repair;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.geometry.Point;

/** Where lines cross. */
final class Crossings {
    private Crossings() {}

    /** The points that two paths have in common, without those where they run along each other. */
    static List<Point> between(List<Point> path, List<Point> other) {
        List<Point> found = new ArrayList<>(0);
        for (int i = 1; i < path.size(); i++) {
            Point a = path.get(i - 1);
            double dx = path.get(i).x() - a.x();
            double dy = path.get(i).y() - a.y();
            for (int j = 1; j < other.size(); j++) {
                Point b = other.get(j - 1);
                double ex = other.get(j).x() - b.x();
                double ey = other.get(j).y() - b.y();
                double cross = dx * ey - dy * ex;
                double share = ((b.x() - a.x()) * ey - (b.y() - a.y()) * ex) / cross;
                double otherShare = ((b.x() - a.x()) * dy - (b.y() - a.y()) * dx) / cross;
                boolean parallel =
                        Math.abs(cross) < 1e-6 * (Math.abs(dx) + Math.abs(dy)) * (Math.abs(ex) + Math.abs(ey));
                if (!parallel && share >= 0 && share <= 1 && otherShare >= 0 && otherShare <= 1) {
                    found.add(a.towards(path.get(i), share));
                }
            }
        }
        return found;
    }
}

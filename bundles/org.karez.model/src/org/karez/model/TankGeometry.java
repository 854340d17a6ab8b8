package org.karez.model;

import org.karez.model.extension.Internal;
import org.karez.model.geometry.Point;

/** A tank's volume, and how full it is, at a given level. */
@Internal
public final class TankGeometry {
    private TankGeometry() {}

    /** The share of the volume between the minimum and the maximum level that is filled at a level, from 0 to 1. */
    public static double fullness(Tank tank, double level) {
        double empty = volume(tank, tank.getMinimumLevel());
        return Math.clamp((volume(tank, level) - empty) / (volume(tank, tank.getMaximumLevel()) - empty), 0, 1);
    }

    /** The volume at a level, in the model's units. It is constant beyond the ends of a volume curve. */
    public static double volume(Tank tank, double level) {
        if (tank.getVolumeCurve() == null || tank.getVolumeCurve().getPoints().isEmpty()) {
            double area = Math.PI * (tank.getDiameter() * tank.getDiameter()) / 4;
            double least = tank.getMinimumVolume() > 0 ? tank.getMinimumVolume() : area * tank.getMinimumLevel();
            return least + area * (level - tank.getMinimumLevel());
        }
        Point below = null;
        for (Point point : tank.getVolumeCurve().getPoints()) {
            if (point.x() >= level) {
                return below == null
                        ? point.y()
                        : point.y() - (point.x() - level) * (point.y() - below.y()) / (point.x() - below.x());
            }
            below = point;
        }
        return below.y();
    }
}

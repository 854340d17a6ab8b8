package org.karez.map;

import org.karez.model.MapUnits;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;

/** A round length, and how many points it takes on the screen. */
public record ScaleBar(String label, int points) {
    private static final int LONGEST = 130;
    private static final double FEET_PER_MILE = 5280;

    /** Degrees are measured in the length unit of the project. */
    public static ScaleBar of(Viewport view, MapUnits drawn, boolean metric) {
        boolean metres = drawn == MapUnits.METERS || (drawn == MapUnits.DEGREES && metric);
        double length = LONGEST / (view.scale() * view.aspect());
        if (drawn == MapUnits.DEGREES) {
            Point east = new Point(view.centre().x() + 0.001, view.centre().y());
            length *= 1000 * view.centre().metresTo(east) / (metric ? 1 : Units.METRES_PER_FOOT);
        }
        double large = metres ? 1000 : FEET_PER_MILE;
        boolean far = drawn != MapUnits.NONE && length >= large;
        length /= far ? large : 1;
        double power = Math.pow(10, Math.floor(Math.log10(length)));
        double round = power * (length >= 5 * power ? 5 : length >= 2 * power ? 2 : 1);
        String unit = drawn == MapUnits.NONE ? "" : metres ? far ? " km" : " m" : far ? " mi" : " ft";
        return new ScaleBar(
                Numbers.plain(Numbers.rounded(round, 1)) + unit, (int) Math.round(LONGEST * round / length));
    }
}

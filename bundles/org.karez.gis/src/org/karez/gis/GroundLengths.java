package org.karez.gis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.locationtech.proj4j.Proj4jException;

/** The lengths on the ground of lines on a model's map, in the model's unit. */
public final class GroundLengths {
    /** A survey grid, such as UTM, is true to within this, and its distances are taken as they are. */
    private static final double GRID_DISTORTION = 0.0015;

    private final Network network;

    /** Null unless the map is in a known projection. */
    private final UnaryOperator<Point> toDegrees;

    public GroundLengths(Network network) {
        this.network = network;
        int epsg = network.getMap().getEpsg();
        toDegrees = Crs.isKnown(epsg) && Crs.unitsOf(epsg) != MapUnits.DEGREES ? Crs.toDegrees(epsg) : null;
    }

    public double of(List<Point> path) {
        double drawn = Links.length(path, network);
        if (toDegrees == null) {
            return drawn;
        }
        try {
            List<Point> degrees = path.stream().map(toDegrees).toList();
            double ground = IntStream.range(1, path.size())
                            .mapToDouble(i -> degrees.get(i - 1).metresTo(degrees.get(i)))
                            .sum()
                    / Units.METRES_PER_FOOT
                    * Units.of(network).scale(Quantity.LENGTH);
            return Math.abs(ground - drawn) > GRID_DISTORTION * drawn && ground > 0 ? ground : drawn;
        } catch (Proj4jException e) {
            // Coordinates outside the projection's domain have only their drawn length.
            return drawn;
        }
    }
}

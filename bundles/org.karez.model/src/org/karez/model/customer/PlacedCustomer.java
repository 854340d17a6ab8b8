package org.karez.model.customer;

import java.util.List;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.geometry.Point;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * A customer with the link that holds it in a model.
 *
 * @param link null if the customer is not allocated
 */
public record PlacedCustomer(Link link, ServiceConnection connection) {
    public Customer customer() {
        return connection.customer();
    }

    /** The junction that takes its demand, or null. */
    public Junction junction() {
        return link == null ? null : connection.junctionOn(link);
    }

    /** Its own elevation, or else its junction's, or else NaN. */
    public double elevation() {
        double own = customer().elevation();
        return Double.isNaN(own) && junction() != null ? junction().getElevation() : own;
    }

    /** What to add to the pressure at a junction to get that at its own elevation, in the given units. */
    public double pressureOffset(Junction junction, Units units) {
        double own = customer().elevation();
        return Double.isNaN(own)
                ? 0
                : (junction.getElevation() - own) * units.scale(Quantity.PRESSURE) / units.scale(Quantity.LENGTH);
    }

    /** Where on the map it joins its link, or null. */
    public Point tap() {
        List<Point> path = link == null ? List.of() : Links.path(link);
        return path.isEmpty() ? null : Links.along(path, connection.share());
    }
}

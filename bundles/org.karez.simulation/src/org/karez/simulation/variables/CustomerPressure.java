package org.karez.simulation.variables;

import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.units.Units;

/** The pressures at customers, which have the head of their junction and an elevation of their own. */
final class CustomerPressure {
    private CustomerPressure() {}

    /** The lowest among the customers of a link. NaN if it has none, or if one is cut off. */
    static double lowest(Readings readings, Element element) {
        Link link = (Link) element;
        if (link.getCustomers().isEmpty()) {
            return Double.NaN;
        }
        Units units = Units.of(readings.network());
        double atStart = readings.number(Variables.PRESSURE, link.getFrom());
        double atEnd = readings.number(Variables.PRESSURE, link.getTo());
        double lowest = Double.POSITIVE_INFINITY;
        for (ServiceConnection connection : link.getCustomers().connections()) {
            Junction junction = connection.junctionOn(link);
            if (junction == null) {
                return Double.NaN;
            }
            double offset = new PlacedCustomer(link, connection).pressureOffset(junction, units);
            lowest = Math.min(lowest, (junction.equals(link.getFrom()) ? atStart : atEnd) + offset);
        }
        return lowest;
    }
}

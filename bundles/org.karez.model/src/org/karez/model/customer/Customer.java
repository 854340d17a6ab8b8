package org.karez.model.customer;

import org.karez.model.geometry.Point;

/**
 * A point at which water is used, such as a meter.
 *
 * @param position null if it is not known
 * @param consumption its mean flow, in the model's units
 * @param category null for none
 * @param pattern the ID that its pattern had when the customer was read; null for the default pattern
 * @param elevation in the model's units; NaN if it is that of its junction
 * @param zone the name of the zone that supplies it; null if that is not known
 */
public record Customer(
        String id, Point position, double consumption, String category, String pattern, double elevation, String zone) {
    public Customer {
        category = shared(category);
        pattern = shared(pattern);
        zone = shared(zone);
    }

    public Customer(String id, Point position, double consumption, String category, String pattern, double elevation) {
        this(id, position, consumption, category, pattern, elevation, null);
    }

    /** A few names recur in thousands of customers. */
    private static String shared(String name) {
        return name == null || name.isEmpty() ? null : name.intern();
    }

    public Customer withId(String other) {
        return new Customer(other, position, consumption, category, pattern, elevation, zone);
    }

    public Customer withPosition(Point other) {
        return new Customer(id, other, consumption, category, pattern, elevation, zone);
    }

    public Customer withConsumption(double other) {
        return new Customer(id, position, other, category, pattern, elevation, zone);
    }

    public Customer withElevation(double other) {
        return new Customer(id, position, consumption, category, pattern, other, zone);
    }

    public Customer withZone(String other) {
        return new Customer(id, position, consumption, category, pattern, elevation, other);
    }
}

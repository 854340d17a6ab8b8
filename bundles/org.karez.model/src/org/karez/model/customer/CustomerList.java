package org.karez.model.customer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.karez.model.geometry.Point;

/**
 * The customers of one link, or those that are not allocated. It is immutable, so customers cost no EMF objects, copies
 * of a model share them, and undo and scenarios treat them as any other property.
 */
public record CustomerList(List<ServiceConnection> connections) {
    public static final CustomerList NONE = new CustomerList(List.of());

    private static final int FIELDS = 9;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    public CustomerList {
        connections = List.copyOf(connections);
    }

    /** Reads what {@link #toString} writes. Any other text is an {@code IllegalArgumentException}. */
    public static CustomerList parse(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        String[] fields = text.split("\t", -1);
        if (fields.length % FIELDS != 0) {
            throw new IllegalArgumentException("Not a list of customers");
        }
        List<ServiceConnection> connections = new ArrayList<>(fields.length / FIELDS);
        for (int at = 0; at < fields.length; at += FIELDS) {
            Customer customer = new Customer(
                    unescaped(fields[at]),
                    fields[at + 1].isEmpty() ? null : pointOf(fields[at + 1]),
                    Double.parseDouble(fields[at + 2]),
                    unescaped(fields[at + 3]),
                    unescaped(fields[at + 4]),
                    Double.parseDouble(fields[at + 5]),
                    unescaped(fields[at + 6]));
            connections.add(
                    new ServiceConnection(customer, Double.parseDouble(fields[at + 7]), !fields[at + 8].isEmpty()));
        }
        return new CustomerList(connections);
    }

    private static Point pointOf(String text) {
        if (text.indexOf(' ') < 0) {
            throw new IllegalArgumentException("Not a position: " + text);
        }
        return Point.parse(text);
    }

    private static String unescaped(String text) {
        return text.indexOf('\\') < 0 ? text : text.translateEscapes();
    }

    private static String escaped(String text) {
        return text == null ? "" : text.replace("\\", "\\\\").replace("\t", "\\t");
    }

    public int size() {
        return connections.size();
    }

    public boolean isEmpty() {
        return connections.isEmpty();
    }

    public double consumption() {
        return connections.stream()
                .mapToDouble(each -> each.customer().consumption())
                .sum();
    }

    public CustomerList plus(List<ServiceConnection> more) {
        return new CustomerList(
                Stream.concat(connections.stream(), more.stream()).toList());
    }

    public CustomerList map(UnaryOperator<ServiceConnection> change) {
        return isEmpty()
                ? this
                : new CustomerList(connections.stream().map(change).toList());
    }

    /** A hash of what a study can depend on, which leaves out the positions on the map. It is the same in every run. */
    public long digest() {
        long hash = 0;
        for (ServiceConnection each : connections) {
            Customer customer = each.customer();
            hash = mixed(hash, Objects.hash(customer.id(), customer.category()));
            hash = mixed(hash, Double.doubleToLongBits(customer.consumption()));
            hash = mixed(hash, Double.doubleToLongBits(customer.elevation()));
            hash = mixed(hash, Double.doubleToLongBits(each.share()));
        }
        return hash;
    }

    private static long mixed(long hash, long value) {
        return Long.rotateLeft((hash ^ value) * MULTIPLIER, 29);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\t");
        for (ServiceConnection each : connections) {
            Customer customer = each.customer();
            text.add(escaped(customer.id()))
                    .add(Objects.toString(customer.position(), ""))
                    .add(Double.toString(customer.consumption()))
                    .add(escaped(customer.category()))
                    .add(escaped(customer.pattern()))
                    .add(Double.toString(customer.elevation()))
                    .add(escaped(customer.zone()))
                    .add(Double.toString(each.share()))
                    .add(each.manual() ? "manual" : "");
        }
        return text.toString();
    }
}

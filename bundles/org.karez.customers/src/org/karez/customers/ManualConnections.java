package org.karez.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.customer.Customer;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Pairs the connections that the user has moved by hand with the customers of newer data. */
final class ManualConnections {
    /** A customer that has moved further than this is taken to be at another address. */
    private static final double SAME_PLACE_FEET = 10 / Units.METRES_PER_FOOT;

    private ManualConnections() {}

    /**
     * The connections to keep, by the new customers' IDs. A customer is known by its ID if it has hardly moved,
     * and else by its exact position, because IDs that only count a file's rows change when a row is added.
     */
    static Map<String, PlacedCustomer> keptAmong(
            List<Customer> customers, Network network, Consumer<Problem> warnings) {
        List<PlacedCustomer> manual = Customers.placed(network).stream()
                .filter(each -> each.connection().manual() && each.junction() != null)
                .toList();
        Map<String, PlacedCustomer> kept = new HashMap<>();
        if (manual.isEmpty()) {
            return kept;
        }
        Map<String, Customer> byId = new HashMap<>();
        Map<Point, Customer> byPosition = new HashMap<>();
        for (Customer customer : customers) {
            byId.put(customer.id(), customer);
            if (customer.position() != null) {
                byPosition.putIfAbsent(customer.position(), customer);
            }
        }
        List<String> released = new ArrayList<>();
        for (PlacedCustomer old : manual) {
            Customer namesake = byId.get(old.customer().id());
            Customer same = namesake != null
                            && isNear(namesake.position(), old.customer().position(), network)
                    ? namesake
                    : byPosition.get(old.customer().position());
            if (same == null || kept.putIfAbsent(same.id(), old) != null) {
                released.add(old.customer().id());
            }
        }
        if (!released.isEmpty()) {
            warnings.accept(
                    CustomerFault.CONNECTION_RELEASED.warning(released.size(), Names.shortened(released.getFirst())));
        }
        return kept;
    }

    private static boolean isNear(Point first, Point second, Network network) {
        return first == null
                || second == null
                || Links.length(List.of(first, second), network)
                        <= SAME_PLACE_FEET * Units.of(network).scale(Quantity.LENGTH);
    }
}

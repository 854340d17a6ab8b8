package org.karez.model.customer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.karez.model.Demand;
import org.karez.model.DemandAllocation;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.geometry.Point;

/** Lists the customers of a model, and changes what does not affect their allocation. */
public final class Customers {
    private Customers() {}

    public static boolean any(Network network) {
        return !network.getUnallocatedCustomers().isEmpty() || anyAllocated(network);
    }

    public static boolean anyAllocated(Network network) {
        return network.getLinks().stream().anyMatch(link -> !link.getCustomers().isEmpty());
    }

    public static int count(Network network) {
        return network.getUnallocatedCustomers().size()
                + network.getLinks().stream()
                        .mapToInt(link -> link.getCustomers().size())
                        .sum();
    }

    /** The customers in the order of their links, and then those that are not allocated. */
    public static List<PlacedCustomer> placed(Network network) {
        List<PlacedCustomer> all = new ArrayList<>();
        for (Link link : network.getLinks()) {
            link.getCustomers().connections().forEach(each -> all.add(new PlacedCustomer(link, each)));
        }
        network.getUnallocatedCustomers().connections().forEach(each -> all.add(new PlacedCustomer(null, each)));
        return all;
    }

    /** The customers in the order of {@link #placed}. */
    public static List<Customer> of(Network network) {
        return placed(network).stream().map(PlacedCustomer::customer).toList();
    }

    /** The customers whose demand each junction takes. A junction with none is left out. */
    public static Map<Junction, List<PlacedCustomer>> byJunction(Network network) {
        Map<Junction, List<PlacedCustomer>> served = new HashMap<>();
        for (PlacedCustomer each : placed(network)) {
            if (each.junction() != null) {
                served.computeIfAbsent(each.junction(), absent -> new ArrayList<>())
                        .add(each);
            }
        }
        return served;
    }

    /** Replaces each customer, as to give it an elevation. Connections and demands stay as they are. */
    public static void replaceEach(Network network, UnaryOperator<Customer> change) {
        UnaryOperator<ServiceConnection> changed = each -> each.of(change.apply(each.customer()));
        network.getLinks().forEach(link -> assign(link, link.getCustomers().map(changed)));
        assignUnallocated(network, network.getUnallocatedCustomers().map(changed));
    }

    /** Moves every customer on the map, as when the map is given another coordinate system. */
    public static void transform(Network network, UnaryOperator<Point> projection) {
        replaceEach(
                network, each -> each.position() == null ? each : each.withPosition(projection.apply(each.position())));
    }

    /** Removes all customers. Their demands are removed too, or else stay as if they had been typed. */
    public static void removeAll(Network network, boolean withDemands) {
        network.getLinks().forEach(link -> assign(link, CustomerList.NONE));
        assignUnallocated(network, CustomerList.NONE);
        Networks.refill(network.getCustomerPatterns(), List.of());
        for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
            for (Demand demand : CustomerDemands.of(junction)) {
                if (withDemands) {
                    junction.getDemands().remove(demand);
                } else {
                    demand.setAllocation(DemandAllocation.NONE);
                    demand.setConsumption(0);
                }
            }
        }
    }

    /** Sets a link's customers, unless they are equal already. The demands stay as they are. */
    public static void assign(Link link, CustomerList customers) {
        if (!link.getCustomers().equals(customers)) {
            link.setCustomers(customers);
        }
    }

    /** Sets the customers that are not allocated, unless they are equal already. */
    public static void assignUnallocated(Network network, CustomerList customers) {
        if (!network.getUnallocatedCustomers().equals(customers)) {
            network.setUnallocatedCustomers(customers);
        }
    }
}

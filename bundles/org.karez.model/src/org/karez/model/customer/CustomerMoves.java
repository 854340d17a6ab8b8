package org.karez.model.customer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;

/**
 * Moves customers between the links of a model. Each takes its part of the demand along to its new junction, so the
 * total demand stays the same.
 */
public final class CustomerMoves {
    private CustomerMoves() {}

    /** Connects one customer to a link by hand, at a share of its length. Allocating again keeps the connection. */
    public static void connect(Network network, PlacedCustomer customer, Link link, double share) {
        CustomerList holder = customer.link() == null
                ? network.getUnallocatedCustomers()
                : customer.link().getCustomers();
        List<ServiceConnection> left = new ArrayList<>(holder.connections());
        if (!left.remove(customer.connection())) {
            throw new IllegalArgumentException("The customer is no longer there");
        }
        if (customer.link() == null) {
            network.setUnallocatedCustomers(new CustomerList(left));
        } else {
            customer.link().setCustomers(new CustomerList(left));
        }
        settle(
                network,
                List.of(new Moving(customer.connection(), customer.junction())),
                link,
                each -> new ServiceConnection(each.customer(), share, true));
    }

    /**
     * Moves all customers of a link to another, or along the same one. Both must have their end nodes.
     *
     * @param share gives the share of the new link's length for that of the old one's
     */
    public static void move(Link from, Link to, DoubleUnaryOperator share) {
        arrive(lift(from), to, share);
    }

    /**
     * Takes a link's customers off it, and leaves their demands where they are until {@link #arrive} is called. In
     * between, the link may be given other ends.
     */
    public static List<Moving> lift(Link link) {
        List<Moving> lifted = link.getCustomers().connections().stream()
                .map(each -> new Moving(each, each.junctionOn(link)))
                .toList();
        Customers.assign(link, CustomerList.NONE);
        return lifted;
    }

    /**
     * A customer between two links.
     *
     * @param junction the junction that still has its demand, or null
     */
    public record Moving(ServiceConnection connection, Junction junction) {}

    /** Puts lifted customers on a link, at the share of its length that a function gives for the old share. */
    public static void arrive(List<Moving> customers, Link link, DoubleUnaryOperator share) {
        settle((Network) link.eContainer(), customers, link, each -> each.at(share.applyAsDouble(each.share())));
    }

    private static void settle(
            Network network, List<Moving> customers, Link link, UnaryOperator<ServiceConnection> change) {
        if (customers.isEmpty()) {
            return;
        }
        CustomerDemands demands = new CustomerDemands(network);
        List<ServiceConnection> arrived = new ArrayList<>();
        for (Moving each : customers) {
            ServiceConnection connection = change.apply(each.connection);
            arrived.add(connection);
            demands.transfer(connection.customer(), each.junction, link == null ? null : connection.junctionOn(link));
        }
        if (link == null) {
            network.setUnallocatedCustomers(network.getUnallocatedCustomers().plus(arrived));
        } else {
            link.setCustomers(link.getCustomers().plus(arrived));
        }
    }

    /** Lets the next allocation choose a customer's connection again. */
    public static void release(PlacedCustomer customer) {
        Link link = customer.link();
        Customers.assign(
                link,
                link.getCustomers()
                        .map(each -> each.equals(customer.connection())
                                ? new ServiceConnection(each.customer(), each.share(), false)
                                : each));
    }

    /** Keeps the connections in their places when a link's ends have been swapped. */
    public static void reverse(Link link) {
        // Half-way counts as nearer to the start, so a connection there must pass it to keep its junction.
        Customers.assign(
                link,
                link.getCustomers().map(each -> each.at(each.share() == 0.5 ? Math.nextUp(0.5) : 1 - each.share())));
    }

    /**
     * Clears links that are about to be deleted. A customer stays with its junction, on another link that ends there.
     * If there is none, the customer is no longer allocated.
     */
    public static void clear(Network network, Collection<? extends Link> links) {
        List<Moving> homeless =
                links.stream().flatMap(link -> lift(link).stream()).toList();
        if (homeless.isEmpty()) {
            return;
        }
        Set<Link> going = new HashSet<>(links);
        Map<Node, Link> staying = new HashMap<>();
        for (Link link : network.getLinks()) {
            if (!going.contains(link)) {
                Stream.of(link.getFrom(), link.getTo())
                        .filter(Objects::nonNull)
                        .forEach(end ->
                                staying.merge(end, link, (first, second) -> first instanceof Pipe ? first : second));
            }
        }
        List<Moving> unallocated = new ArrayList<>();
        for (Moving each : homeless) {
            Link link = staying.get(each.junction);
            if (link == null) {
                unallocated.add(each);
            } else {
                arrive(List.of(each), link, share -> each.junction.equals(link.getFrom()) ? 0 : 1);
            }
        }
        settle(network, unallocated, null, each -> ServiceConnection.none(each.customer()));
    }
}

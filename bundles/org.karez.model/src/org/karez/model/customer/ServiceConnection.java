package org.karez.model.customer;

import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;

/**
 * Where a customer is connected to the link that holds it.
 *
 * @param share of the link's length, from 0 at its start node to 1 at its end node
 * @param manual whether the user chose it, so that allocating again keeps it
 */
public record ServiceConnection(Customer customer, double share, boolean manual) {
    /** The entry of a customer that is not allocated. */
    public static ServiceConnection none(Customer customer) {
        return new ServiceConnection(customer, 0, false);
    }

    public ServiceConnection at(double otherShare) {
        return new ServiceConnection(customer, Math.clamp(otherShare, 0, 1), manual);
    }

    public ServiceConnection of(Customer other) {
        return new ServiceConnection(other, share, manual);
    }

    /** The junction that takes the demand: the nearer end of the link that is one. Null if neither is. */
    public Junction junctionOn(Link link) {
        Node nearer = share <= 0.5 ? link.getFrom() : link.getTo();
        Node further = share <= 0.5 ? link.getTo() : link.getFrom();
        return nearer instanceof Junction first ? first : further instanceof Junction second ? second : null;
    }
}

package org.karez.studies.builtin;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.topology.Segments;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.content.Block;
import org.karez.studies.Inquiry;

/** Judges the service of each allocated customer in an outage, at the customer's own elevation. */
final class CustomerService {
    /** A smaller fall of a pressure or of a tank's level, in feet of water, is not put down to the outage. */
    static final double NOTICEABLE_FALL = 0.3;

    /** In place of a junction's index: the customer's connection is on a main that is shut off. */
    private static final int ISOLATED = -1;

    /** In place of a junction's index: the customer is fed straight from a tank or a reservoir. */
    private static final int AT_SOURCE = -2;

    /** Receives a customer whose service an outage makes worse. */
    interface Listener {
        /**
         * The pressure is negative infinity for a customer without supply.
         *
         * @param usual the customer's minimum pressure without the outage
         */
        void affected(PlacedCustomer customer, double pressure, double usual);
    }

    private final Inquiry inquiry;
    private final Units units;
    private final List<PlacedCustomer> customers;
    private final Map<Link, Integer> firstOfLink = new HashMap<>();
    private final int[] junctions;
    private final double[] offsets;

    CustomerService(Inquiry inquiry) {
        this.inquiry = inquiry;
        units = Units.of(inquiry.network());
        customers = Customers.placed(inquiry.network()).stream()
                .filter(each -> each.junction() != null)
                .toList();
        junctions = customers.stream()
                .mapToInt(each -> inquiry.indexOf(each.junction()))
                .toArray();
        offsets = customers.stream()
                .mapToDouble(each -> each.pressureOffset(each.junction(), units))
                .toArray();
        for (int i = 0; i < customers.size(); i++) {
            firstOfLink.putIfAbsent(customers.get(i).link(), i);
        }
    }

    boolean isEmpty() {
        return customers.isEmpty();
    }

    /** A warning that the counts leave out customers that are not allocated, if there are any. */
    static List<Block> omissions(Network network) {
        int count = network.getUnallocatedCustomers().size();
        return count == 0 ? List.of() : List.of(StudyTexts.warning("customers.unallocated", count));
    }

    /**
     * Finds the customers that lose their supply, or whose pressure falls to below a minimum. Each array has the
     * minimum pressure of each junction: negative infinity if it loses its supply, and not finite if it never has any.
     *
     * @param segments null if the area's links are shut off from end to end
     */
    void judge(
            Segments.Area area, Segments segments, double[] usual, double[] outage, double minimum, Listener listener) {
        Map<Integer, Integer> rerouted = rerouted(area, segments);
        BitSet isRerouted = new BitSet();
        rerouted.keySet().forEach(isRerouted::set);
        double noticeable = NOTICEABLE_FALL * units.scale(Quantity.PRESSURE);
        for (int i = 0; i < junctions.length; i++) {
            double before = usual[junctions[i]] + offsets[i];
            double during =
                    isRerouted.get(i) ? pressureFrom(rerouted.get(i), i, outage) : outage[junctions[i]] + offsets[i];
            if (before > 0 && Double.isFinite(before)) {
                if (during <= 0) {
                    listener.affected(customers.get(i), Double.NEGATIVE_INFINITY, before);
                } else if (during < minimum && before - during > noticeable) {
                    listener.affected(customers.get(i), during, before);
                }
            }
        }
    }

    private double pressureFrom(int node, int customer, double[] pressures) {
        return switch (node) {
            case ISOLATED -> Double.NEGATIVE_INFINITY;
            case AT_SOURCE -> Double.POSITIVE_INFINITY;
            default ->
                pressures[node]
                        + customers
                                .get(customer)
                                .pressureOffset((Junction) inquiry.nodes().get(node), units);
        };
    }

    /**
     * What feeds each customer of the links that are out of service. One on the live side of a closed valve is fed from
     * that end of its pipe, whichever junction has its demand.
     */
    private Map<Integer, Integer> rerouted(Segments.Area area, Segments segments) {
        Map<Integer, Integer> feeders = new HashMap<>();
        for (Link link : area.outOfService()) {
            int first = firstOfLink.getOrDefault(link, customers.size());
            for (int i = first; i < customers.size() && customers.get(i).link().equals(link); i++) {
                feeders.put(i, segments == null ? ISOLATED : feederOf(customers.get(i), area, segments));
            }
        }
        return feeders;
    }

    private int feederOf(PlacedCustomer customer, Segments.Area area, Segments segments) {
        Link link = customer.link();
        double share = customer.connection().share();
        List<Segments.Shutoff> valves = area.boundary().stream()
                .filter(valve -> valve.link().equals(link))
                .toList();
        Node feeder;
        if (valves.stream().anyMatch(valve -> Double.isNaN(valve.position()))) {
            feeder = customer.junction();
        } else if (segments.at(link, share).stream().anyMatch(area.segments()::contains)) {
            return ISOLATED;
        } else {
            feeder = valves.stream().anyMatch(valve -> valve.position() > share) ? link.getFrom() : link.getTo();
        }
        return feeder instanceof Junction ? inquiry.indexOf(feeder) : AT_SOURCE;
    }
}

package org.karez.customers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.ProblemSink;
import org.karez.model.problem.QuickFix;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** All customers are allocated, and the junctions have the demands of the customers that are connected to them. */
public final class CustomerCheck implements ModelCheck {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        CustomerList unallocated = network.getUnallocatedCustomers();
        if (!unallocated.isEmpty()) {
            problems.accept(CustomerFault.MORE_UNALLOCATED.warning(
                    unallocated.size(),
                    Customers.count(network),
                    Numbers.rounded(unallocated.consumption(), 4),
                    Units.of(network).symbol(Quantity.FLOW)));
        }
        List<Junction> stale = stale(network);
        if (!stale.isEmpty()) {
            problems.accept(
                    CustomerFault.DEMANDS_OUT_OF_STEP
                            .warning(stale.size(), Names.list(stale))
                            .about(stale.getFirst()),
                    new QuickFix(
                            DemandChange.TEXTS.get("refresh"), subject -> refresh((Network) subject.eContainer())));
        }
        for (Link link : network.getLinks()) {
            if (!link.getCustomers().isEmpty()
                    && !(link.getFrom() instanceof Junction)
                    && !(link.getTo() instanceof Junction)) {
                problems.accept(CustomerFault.NO_JUNCTION_ON_LINK
                        .warning(Names.of(link))
                        .about(link));
            }
        }
    }

    /** The junctions whose demands stand for another consumption than their customers have. */
    private static List<Junction> stale(Network network) {
        Map<Junction, Double> sums = new HashMap<>();
        for (Link link : network.getLinks()) {
            for (ServiceConnection each : link.getCustomers().connections()) {
                sums.merge(each.junctionOn(link), each.customer().consumption(), Double::sum);
            }
        }
        return Networks.only(Junction.class, network.getNodes()).stream()
                .filter(junction -> CustomerDemands.differ(sums.getOrDefault(junction, 0.0), consumptionOf(junction)))
                .toList();
    }

    private static double consumptionOf(Junction junction) {
        double sum = 0;
        for (Demand demand : junction.getDemands()) {
            sum += demand.getConsumption();
        }
        return sum;
    }

    private static void refresh(Network network) {
        Map<Junction, List<PlacedCustomer>> served = Customers.byJunction(network);
        CustomerDemands demands = new CustomerDemands(network);
        stale(network).forEach(junction -> demands.refresh(junction, served.getOrDefault(junction, List.of())));
    }
}

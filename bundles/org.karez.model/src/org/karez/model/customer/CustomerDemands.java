package org.karez.model.customer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Demand;
import org.karez.model.DemandAllocation;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.text.Numbers;

/** Keeps the demands that stand for customers: one for each junction, category and pattern. */
public final class CustomerDemands {
    /** The significant digits kept: enough to change no result, and few enough that 0.1 + 0.2 gives 0.3. */
    private static final int DIGITS = 13;

    /** The relative difference below which two sums of the same consumptions count as equal. */
    private static final double ROUNDING = 1e-8;

    private record Kind(String category, Pattern pattern) {
        static Kind of(Demand demand) {
            return new Kind(demand.getCategory(), demand.getPattern());
        }
    }

    private final Network network;
    private final Map<String, Pattern> patterns = new HashMap<>();

    public CustomerDemands(Network network) {
        this.network = network;
        network.getCustomerPatterns().forEach(each -> patterns.put(each.getName(), each.getPattern()));
    }

    /** A customer's pattern; null for the default one. */
    public Pattern patternOf(Customer customer) {
        return patterns.get(customer.pattern());
    }

    private Kind kindOf(Customer customer) {
        return new Kind(customer.category(), patternOf(customer));
    }

    /** The demands of a junction that stand for customers. */
    public static List<Demand> of(Junction junction) {
        return junction.getDemands().stream()
                .filter(CustomerDemands::isOfCustomers)
                .toList();
    }

    private static boolean isOfCustomers(Demand demand) {
        return demand.getAllocation() == DemandAllocation.CUSTOMERS;
    }

    /** Whether a demand stands for customers, and has since been given another flow than their consumption. */
    public static boolean isScaled(Demand demand) {
        return isOfCustomers(demand) && differ(demand.getBaseFlow(), demand.getConsumption());
    }

    public static boolean differ(double first, double second) {
        return Math.abs(first - second) > ROUNDING * Math.max(Math.abs(first), Math.abs(second));
    }

    /**
     * Marks a junction's demands that have been typed anew with what the earlier ones were allocated from. They are
     * paired by their category and pattern, and then, if none was added or removed, by their order.
     */
    public static void keepOrigins(List<Demand> earlier, List<Demand> typed) {
        List<Demand> left = new ArrayList<>(earlier);
        List<Demand> unpaired = new ArrayList<>();
        for (Demand demand : typed) {
            left.stream()
                    .filter(old -> Kind.of(old).equals(Kind.of(demand)))
                    .min(Comparator.comparingDouble(old -> Math.abs(old.getBaseFlow() - demand.getBaseFlow())))
                    .ifPresentOrElse(
                            old -> {
                                left.remove(old);
                                copyOrigin(old, demand);
                            },
                            () -> unpaired.add(demand));
        }
        for (int i = 0; left.size() == unpaired.size() && i < left.size(); i++) {
            copyOrigin(left.get(i), unpaired.get(i));
        }
    }

    private static void copyOrigin(Demand from, Demand to) {
        to.setAllocation(from.getAllocation());
        to.setConsumption(from.getConsumption());
    }

    /** Sets every junction's demands from its customers. Demands of any other origin stay. */
    public void refresh() {
        Map<Junction, List<PlacedCustomer>> served = Customers.byJunction(network);
        for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
            refresh(junction, served.getOrDefault(junction, List.of()));
        }
    }

    /** Sets one junction's demands from its customers. */
    public void refresh(Junction junction, List<PlacedCustomer> customers) {
        Map<Kind, Double> sums = new LinkedHashMap<>();
        customers.forEach(
                each -> sums.merge(kindOf(each.customer()), each.customer().consumption(), Double::sum));
        sums.values().removeIf(sum -> sum == 0);
        for (Demand demand : of(junction)) {
            Double sum = sums.remove(Kind.of(demand));
            if (sum == null) {
                junction.getDemands().remove(demand);
            } else {
                set(demand, sum, sum);
            }
        }
        sums.forEach((kind, sum) -> add(junction, kind, sum, sum));
    }

    /**
     * Moves a customer's part of a demand between junctions. A demand that has been scaled passes on the scaled flow,
     * so the total stays the same.
     *
     * @param from null for a customer that was not allocated
     * @param to null for a customer that is no longer allocated
     */
    void transfer(Customer customer, Junction from, Junction to) {
        double consumption = customer.consumption();
        if (Objects.equals(from, to) || consumption == 0) {
            return;
        }
        Kind kind = kindOf(customer);
        double flow = consumption;
        if (from != null) {
            Demand source = likest(from, kind);
            if (source == null) {
                return;
            }
            kind = Kind.of(source);
            flow = withdraw(from, source, consumption);
        }
        if (to != null) {
            Demand target = likest(to, kind);
            if (target != null && Kind.of(target).equals(kind)) {
                set(target, target.getBaseFlow() + flow, target.getConsumption() + consumption);
            } else {
                add(to, kind, flow, consumption);
            }
        }
    }

    /** The user may have given a demand another pattern or category than its customers have. */
    private static Demand likest(Junction junction, Kind kind) {
        return of(junction).stream()
                .max(Comparator.comparingInt(demand -> (Objects.equals(demand.getCategory(), kind.category) ? 2 : 0)
                        + (Objects.equals(demand.getPattern(), kind.pattern) ? 1 : 0)))
                .orElse(null);
    }

    /** Returns the flow that was taken. */
    private static double withdraw(Junction junction, Demand demand, double consumption) {
        if (!differ(demand.getConsumption(), consumption)) {
            junction.getDemands().remove(demand);
            return demand.getBaseFlow();
        }
        double flow = demand.getConsumption() == 0
                ? consumption
                : consumption * demand.getBaseFlow() / demand.getConsumption();
        set(demand, demand.getBaseFlow() - flow, demand.getConsumption() - consumption);
        return flow;
    }

    private static void add(Junction junction, Kind kind, double flow, double consumption) {
        Demand demand = KarezFactory.eINSTANCE.createDemand();
        demand.setAllocation(DemandAllocation.CUSTOMERS);
        demand.setCategory(kind.category);
        demand.setPattern(kind.pattern);
        set(demand, flow, consumption);
        addTo(junction, demand);
    }

    /** Adds a demand, in place of the blank one that a junction of an input file has. */
    public static void addTo(Junction junction, Demand demand) {
        List<Demand> demands = junction.getDemands();
        if (demands.size() == 1 && EcoreUtil.equals(demands.getFirst(), KarezFactory.eINSTANCE.createDemand())) {
            demands.clear();
        }
        demands.add(demand);
    }

    private static void set(Demand demand, double flow, double consumption) {
        demand.setBaseFlow(Numbers.rounded(flow, DIGITS));
        demand.setConsumption(Numbers.rounded(consumption, DIGITS));
    }
}

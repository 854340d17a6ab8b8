package org.karez.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.CustomerPattern;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.Scenario;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * Connects customers to their nearest suitable pipes, and sets the demands of the junctions from them. Only demands
 * that came from customers are replaced. {@link Customers} lists and changes the customers afterwards.
 */
public final class CustomerAllocation {
    /** The unallocated customers that get a problem each. */
    private static final int MOST_LISTED = 1000;

    private static final int PROGRESS_STEP = 2048;

    /**
     * Which pipes are suitable.
     *
     * @param pipes a query or the name of a selection set; null or blank for all pipes
     * @param maximumDistance in the model's unit of length; infinite for no limit
     * @param withinZone whether a customer that names a zone connects only to the pipes of that zone
     */
    public record Options(String pipes, double maximumDistance, boolean withinZone) {
        /** All pipes, within 100 m or 300 ft. */
        public static Options usual(Network network) {
            return new Options(null, Units.of(network).isMetric() ? 100 : 300, false);
        }
    }

    /**
     * What an allocation found. Flows and lengths are in the model's units.
     *
     * @param manual the allocated customers whose connections were moved by hand, and are kept
     * @param longest the length of the longest new connection
     * @param problems warnings: those about the whole, and then the first 1,000 unallocated customers
     */
    public record Result(
            int allocated,
            int unallocated,
            int manual,
            double allocatedDemand,
            double unallocatedDemand,
            double longest,
            List<Problem> problems) {}

    private final Network network;
    private final Options options;
    private final Map<Link, List<ServiceConnection>> connections = new HashMap<>();
    private final List<ServiceConnection> unallocated = new ArrayList<>();
    private final Map<String, Pattern> patterns = new TreeMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final List<Problem> reasons = new ArrayList<>();
    private int manual;
    private double longest;

    private CustomerAllocation(Network network, Options options) {
        this.network = network;
        this.options = options;
    }

    /**
     * Replaces a model's customers and allocates them. Connections that were moved by hand are kept. Faulty options are
     * a {@code ProblemException}.
     *
     * @param customers {@code Customers.of(network)} to allocate the model's own again
     * @param progress is given the share that is done, and may throw to cancel, which leaves the model unchanged
     */
    public static Result run(Network network, List<Customer> customers, Options options, DoubleConsumer progress) {
        CustomerAllocation allocation = plan(network, customers, options, progress);
        allocation.apply();
        return allocation.result();
    }

    /** The slow part of {@link #run}, which changes nothing. */
    public static CustomerAllocation plan(
            Network network, List<Customer> customers, Options options, DoubleConsumer progress) {
        if (!(options.maximumDistance > 0)) {
            throw new ProblemException(CustomerFault.BAD_DISTANCE.error(options.maximumDistance));
        }
        CustomerAllocation allocation = new CustomerAllocation(network, options);
        allocation.connectAll(allocation.withUniqueIds(customers), progress);
        allocation.findPatterns(customers);
        allocation.warnOfOtherDemands();
        return allocation;
    }

    private List<Customer> withUniqueIds(List<Customer> customers) {
        Set<String> given = customers.stream().map(Customer::id).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> lastSuffixes = new HashMap<>();
        List<Customer> unique = new ArrayList<>(customers.size());
        List<String> renamed = new ArrayList<>();
        for (Customer customer : customers) {
            if (!Double.isFinite(customer.consumption())) {
                throw new ProblemException(CustomerFault.BAD_CONSUMPTION.error(Names.shortened(customer.id())));
            }
            String id = customer.id();
            if (lastSuffixes.putIfAbsent(id, 1) != null) {
                while (!given.add(id)) {
                    id = customer.id() + "_" + lastSuffixes.merge(customer.id(), 1, Integer::sum);
                }
                renamed.addAll(List.of(customer.id(), id));
            }
            unique.add(id.equals(customer.id()) ? customer : customer.withId(id));
        }
        if (!renamed.isEmpty()) {
            warnings.add(CustomerFault.ID_TWICE.warning(
                    renamed.size() / 2, Names.shortened(renamed.get(0)), Names.shortened(renamed.get(1))));
        }
        return unique;
    }

    private void connectAll(List<Customer> customers, DoubleConsumer progress) {
        SuitablePipes pipes = new SuitablePipes(network, options.pipes);
        Map<String, PlacedCustomer> kept = ManualConnections.keptAmong(customers, network, warnings::add);
        for (int i = 0; i < customers.size(); i++) {
            if (i % PROGRESS_STEP == 0) {
                progress.accept((double) i / customers.size());
            }
            Customer customer = customers.get(i);
            PlacedCustomer byHand = kept.get(customer.id());
            if (byHand != null) {
                add(byHand.link(), byHand.connection().of(customer));
                manual++;
            } else {
                connect(customer, pipes);
            }
        }
        List<Customer> zoneless = customers.stream()
                .filter(each -> options.withinZone && each.zone() == null)
                .toList();
        if (!zoneless.isEmpty()) {
            warnings.add(CustomerFault.WITHOUT_ZONE.warning(
                    zoneless.size(), Names.shortened(zoneless.getFirst().id())));
        }
    }

    private void connect(Customer customer, SuitablePipes pipes) {
        String zone = options.withinZone ? customer.zone() : null;
        NearestPipes.Hit hit = customer.position() == null
                ? null
                : pipes.nearestIn(zone).to(customer.position()).orElse(null);
        if (hit != null && hit.distance() <= options.maximumDistance) {
            add(hit.pipe(), new ServiceConnection(customer, hit.share(), false));
            longest = Math.max(longest, hit.distance());
            return;
        }
        unallocated.add(ServiceConnection.none(customer));
        if (reasons.size() < MOST_LISTED) {
            reasons.add(reasonFor(customer, zone, hit));
        }
    }

    private Problem reasonFor(Customer customer, String zone, NearestPipes.Hit hit) {
        String id = Names.shortened(customer.id());
        if (hit != null) {
            String unit = Units.of(network).symbol(Quantity.LENGTH);
            return CustomerFault.TOO_FAR
                    .warning(
                            id,
                            Numbers.rounded(hit.distance(), 4),
                            unit,
                            hit.pipe().getId())
                    .about(hit.pipe());
        }
        if (customer.position() == null) {
            return CustomerFault.NO_POSITION.warning(id);
        }
        return zone == null
                ? CustomerFault.NO_SUITABLE_PIPE.warning(id)
                : CustomerFault.NO_PIPE_IN_ZONE.warning(id, Names.shortened(zone));
    }

    private void add(Link link, ServiceConnection connection) {
        connections.computeIfAbsent(link, absent -> new ArrayList<>()).add(connection);
    }

    /** A name keeps the pattern that it meant before, which may have been renamed since. */
    private void findPatterns(List<Customer> customers) {
        Map<String, Pattern> known = Networks.byId(network.getPatterns());
        network.getCustomerPatterns().stream()
                .filter(each -> each.getPattern() != null)
                .forEach(each -> known.put(each.getName(), each.getPattern()));
        List<String> names = customers.stream()
                .map(Customer::pattern)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        names.stream().filter(known::containsKey).forEach(name -> patterns.put(name, known.get(name)));
        warnings.addAll(PatternMeans.warnings(network, customers.stream().map(each -> known.get(each.pattern()))));
        names.stream()
                .filter(name -> !known.containsKey(name))
                .limit(MOST_LISTED)
                .forEach(name -> warnings.add(CustomerFault.UNKNOWN_PATTERN.warning(Names.shortened(name))));
    }

    private void warnOfOtherDemands() {
        long scaled = Networks.only(Junction.class, network.getNodes()).stream()
                .flatMap(junction -> junction.getDemands().stream())
                .filter(CustomerDemands::isScaled)
                .count();
        if (scaled > 0) {
            warnings.add(CustomerFault.SCALING_RESET.warning(scaled));
        }
        String active = Scenarios.active(network);
        for (Scenario scenario : network.getScenarios()) {
            boolean inherits = !scenario.getName().equals(active)
                    && (active == null
                            || Scenarios.lineage(network, scenario.getName())
                                    .contains(Scenarios.named(network, active)));
            if (inherits
                    && scenario.getChanges().stream()
                            .map(change -> Objects.toString(change.getProperty(), ""))
                            .anyMatch(property -> property.startsWith("demands") || property.equals("customers"))) {
                warnings.add(CustomerFault.SCENARIO_KEEPS_DEMANDS.warning(scenario.getName()));
            }
        }
    }

    /** Gives the model the customers, their connections and their demands. */
    public void apply() {
        network.getLinks()
                .forEach(link -> Customers.assign(link, new CustomerList(connections.getOrDefault(link, List.of()))));
        Customers.assignUnallocated(network, new CustomerList(unallocated));
        List<CustomerPattern> named = new ArrayList<>();
        patterns.forEach((name, pattern) -> {
            named.add(KarezFactory.eINSTANCE.createCustomerPattern());
            named.getLast().setName(name);
            named.getLast().setPattern(pattern);
        });
        if (!EcoreUtil.equals(named, network.getCustomerPatterns())) {
            Networks.refill(network.getCustomerPatterns(), named);
        }
        new CustomerDemands(network).refresh();
    }

    public Result result() {
        CustomerList connected = new CustomerList(network.getLinks().stream()
                .flatMap(link -> connections.getOrDefault(link, List.of()).stream())
                .toList());
        double missing = new CustomerList(unallocated).consumption();
        List<Problem> problems = new ArrayList<>(warnings);
        if (!unallocated.isEmpty()) {
            problems.add(CustomerFault.MORE_UNALLOCATED.warning(
                    unallocated.size(),
                    unallocated.size() + connected.size(),
                    Numbers.rounded(missing, 4),
                    Units.of(network).symbol(Quantity.FLOW)));
        }
        problems.addAll(reasons);
        return new Result(
                connected.size(),
                unallocated.size(),
                manual,
                connected.consumption(),
                missing,
                longest,
                List.copyOf(problems));
    }
}

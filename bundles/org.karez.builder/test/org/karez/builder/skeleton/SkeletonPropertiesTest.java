package org.karez.builder.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;

/** Seeded random networks of trees, loops and parallel pipes. */
class SkeletonPropertiesTest {
    private static final int SEEDS = 120;

    /** With {@code loaded} false, only the hydrants draw water. */
    private static Network generate(Random random, String formula, boolean loaded) {
        int count = 5 + random.nextInt(40);
        StringBuilder text =
                new StringBuilder("[RESERVOIRS]/N0 120/[PATTERNS]/day 1 2/night 1 0.6/[TIMES]/DURATION 1/");
        // Rounding in stagnant pipes keeps some of these from the finest accuracy, in EPANET too.
        text.append("[OPTIONS]/UNBALANCED CONTINUE/");
        for (int node = 1; node < count; node++) {
            text.append("[JUNCTIONS]/N%d %d/".formatted(node, random.nextInt(30)));
        }
        for (int link = 1; link < count * 5 / 4; link++) {
            int one = link < count ? link : 1 + random.nextInt(count - 1);
            int other = Math.max(one - 1 - random.nextInt(3), 0);
            boolean forward = random.nextBoolean();
            text.append("[PIPES]/P%d N%d N%d %d %d %s/"
                    .formatted(
                            link,
                            forward ? one : other,
                            forward ? other : one,
                            20 + random.nextInt(300),
                            100 + 25 * random.nextInt(5),
                            formula.equals("H-W") ? 80 + random.nextInt(60) : 0.01 + 0.005 * random.nextDouble()));
        }
        Network network = Models.read(formula, text.toString());
        for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
            junction.setHydrant(random.nextInt(8) == 0 || junction.getId().equals("N4"));
            for (int i = loaded ? random.nextInt(3) : junction.isHydrant() ? 1 : 0; i > 0; i--) {
                Demand demand = KarezFactory.eINSTANCE.createDemand();
                demand.setBaseFlow(random.nextDouble(loaded ? 0.3 : 3));
                demand.setPattern(
                        random.nextInt(3) == 0 ? null : network.getPatterns().get(random.nextInt(2)));
                demand.setCategory(random.nextBoolean() ? "Homes" : null);
                junction.getDemands().add(demand);
            }
            junction.setEmitterCoefficient(loaded && random.nextInt(6) == 0 ? 0.01 : 0);
        }
        for (Pipe pipe : loaded ? Networks.only(Pipe.class, network.getLinks()) : List.<Pipe>of()) {
            pipe.setLeakArea(random.nextInt(4) == 0 ? random.nextDouble() : 0);
            pipe.setLeakExpansion(random.nextInt(8) == 0 ? 0.001 : 0);
            for (int i = random.nextInt(3); i > 0; i--) {
                Models.addCustomer(pipe, pipe.getId() + "-" + i, random.nextInt(5) / 4.0, random.nextDouble(0.1));
            }
        }
        new CustomerDemands(network).refresh();
        return network;
    }

    private static Map<String, Double> totals(Network network) {
        Map<String, Double> totals = new HashMap<>();
        for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
            totals.merge("emitters", junction.getEmitterCoefficient(), Double::sum);
            totals.merge("hydrants", junction.isHydrant() ? 1.0 : 0, Double::sum);
            junction.getDemands().stream()
                    .filter(demand -> demand.getBaseFlow() != 0)
                    .forEach(demand -> totals.merge(
                            demand.getCategory() + " " + network.getPatterns().indexOf(demand.getPattern()),
                            demand.getBaseFlow(),
                            Double::sum));
        }
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            totals.merge("leak area", pipe.getLeakArea() * pipe.getLength(), Double::sum);
            totals.merge("leak expansion", pipe.getLeakExpansion() * pipe.getLength(), Double::sum);
            totals.merge("customers", (double) pipe.getCustomers().size(), Double::sum);
        }
        return totals;
    }

    @Test
    void demandsEmittersLeakageAndCustomersAreConserved() {
        int removed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Network original = generate(random, "H-W", true);
            Skeleton skeleton = seed % 2 == 0
                    ? Models.reduce(original, 175)
                    : Models.reduce(original, 200, Operation.values()[random.nextInt(3)]);
            Map<String, Double> expected = totals(original);
            Map<String, Double> found = totals(skeleton.network());
            assertThat(found.keySet()).as("seed %d", seed).isEqualTo(expected.keySet());
            for (String key : expected.keySet()) {
                assertThat(found.get(key)).as("%s, seed %d", key, seed).isCloseTo(expected.get(key), within(1e-8));
            }
            Map<Junction, List<PlacedCustomer>> served = Customers.byJunction(skeleton.network());
            for (Junction junction :
                    Networks.only(Junction.class, skeleton.network().getNodes())) {
                assertThat(CustomerDemands.of(junction).stream()
                                .mapToDouble(Demand::getBaseFlow)
                                .sum())
                        .as("customers' demand, seed %d", seed)
                        .isCloseTo(
                                served.getOrDefault(junction, List.of()).stream()
                                        .mapToDouble(each -> each.customer().consumption())
                                        .sum(),
                                within(1e-9));
            }
            removed += skeleton.removals.size();
        }
        assertThat(removed).isGreaterThan(10 * SEEDS);
    }

    @Test
    void pressuresStayTheSameWhereNoDemandMovesAndNothingIsLeftToRemove() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Skeleton skeleton = Models.reduce(generate(new Random(seed), seed % 2 == 0 ? "H-W" : "C-M", false), 1000);
            assertThat(Models.largestChange(skeleton)).as("seed %d", seed).isCloseTo(0, within(1e-3));
            assertThat(Models.reduce(skeleton.network(), 1000).removesAnything())
                    .as("seed %d", seed)
                    .isFalse();
        }
    }
}

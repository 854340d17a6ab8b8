package org.karez.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.karez.customers.Street.allocate;
import static org.karez.customers.Street.customer;
import static org.karez.customers.Street.demands;
import static org.karez.customers.Street.placed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Demands;
import org.karez.model.FlowUnits;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.customer.Customers;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.ProblemSink;
import org.karez.model.units.UnitConversion;
import org.karez.reports.ReportType;
import org.karez.reports.content.Table;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.VariableCatalogue;

/** The expected values follow from the layout of the {@link Street}, unless a test names another source. */
class CustomerAllocationTest {
    private final Network network = Street.create();

    private static List<String> causes(CustomerAllocation.Result result) {
        return result.problems().stream().map(Problem::cause).toList();
    }

    @Test
    void demandGoesToTheNearerJunctionOfTheNearestPipeAndTheRestIsListed() {
        CustomerAllocation.Result result = allocate(
                network,
                customer("a", -90, 5, 1),
                customer("b", 60, 5, 2),
                customer("d", 110, 80, 4),
                customer("far", 300, 70, 8),
                customer("lost", 0, 0, 16).withPosition(null));
        assertThat(demands(network)).containsExactly(1, 2, 0, 4);
        assertThat(List.of(result.allocatedDemand(), result.unallocatedDemand(), result.longest()))
                .containsExactly(7.0, 24.0, 10.0);
        assertThat(causes(result))
                .anyMatch(text -> text.contains("far is 70 m"))
                .anyMatch(text -> text.contains("lost has no position"));
    }

    @Test
    void aQueryAndAZoneLimitThePipes() {
        Street.addZone(network, "Side", "B", "D");
        Customer near = customer("c", 130, 10, 1);
        CustomerAllocation.run(
                network, List.of(near), new CustomerAllocation.Options("diameter < 600", 50, false), share -> {});
        assertThat(placed(network, "c").link().getId()).isEqualTo("BD");
        CustomerAllocation.Result result = CustomerAllocation.run(
                network,
                List.of(near.withZone("side"), near.withId("x").withZone("Nowhere")),
                new CustomerAllocation.Options(null, 50, true),
                share -> {});
        assertThat(placed(network, "c").link().getId()).isEqualTo("BD");
        assertThat(causes(result)).anyMatch(text -> text.contains("Nowhere"));
    }

    @Test
    void newerDataKeepsTypedDemandsRenamedPatternsAndManualConnections() {
        Demands.setTotal(Street.junction(network, "C"), 5);
        Customer home = new Customer("1", new Point(280, 5), 1, "Home", "day", Double.NaN);
        allocate(network, home, customer("2", 10, 5, 2));
        CustomerMoves.connect(network, placed(network, "2"), network.getLinks().getLast(), 0.9);
        assertThat(demands(network)).containsExactly(0, 0, 6, 2);
        network.getPatterns().getFirst().setId("renamed");
        assertThat(allocate(network, home.withConsumption(3), customer("2", 11, 5, 4))
                        .manual())
                .isOne();
        assertThat(demands(network)).containsExactly(0, 0, 8, 4);
        assertThat(Street.junction(network, "C")
                        .getDemands()
                        .getLast()
                        .getPattern()
                        .getId())
                .isEqualTo("renamed");
        // The same place under another ID is the same customer; the same ID at another place is not.
        assertThat(allocate(network, customer("3", 11, 5, 4), customer("2", 280, 5, 1))
                        .manual())
                .isOne();
        assertThat(demands(network)).containsExactly(0, 0, 6, 4);
        assertThat(causes(allocate(network, customer("3", 200, 5, 1)))).anyMatch(text -> text.contains("not kept"));
    }

    @Test
    void doubtsAreReportedAndNoConsumptionIsDropped() {
        CustomerAllocation.Result result = allocate(
                network,
                new Customer("1", new Point(0, 5), 1, null, "none", Double.NaN),
                new Customer("1", new Point(0, 5), 2, null, "double", Double.NaN));
        assertThat(demands(network)).containsExactly(3, 0, 0, 0);
        assertThat(causes(result))
                .anyMatch(text -> text.contains("1_2"))
                .anyMatch(text -> text.contains("\"none\""))
                .anyMatch(text -> text.contains("2 times"));
        assertThatThrownBy(() -> allocate(network, customer("1", 0, 0, Double.NaN)))
                .isInstanceOf(ProblemException.class);
    }

    @Test
    void cancellingLeavesTheModelAsItWas() {
        assertThatThrownBy(
                        () -> CustomerAllocation.run(network, List.of(customer("1", 0, 0, 1)), Street.NEAR, share -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(EcoreUtil.equals(network, Street.create())).isTrue();
    }

    /**
     * Brute force measures to 400 points on each pipe, on the ellipsoid. At 60 degrees north x counts half as much as
     * y.
     */
    @Test
    void onAMapInDegreesThePipeIsTheNearestOnTheGround() {
        Random random = new Random(1);
        Supplier<Point> anywhere = () -> new Point(10 + random.nextDouble(0.01), 60 + random.nextDouble(0.005));
        network.getMap().setUnits(MapUnits.DEGREES);
        network.getNodes().forEach(node -> node.setPosition(anywhere.get()));
        network.getLinks().forEach(link -> link.getVertices().add(anywhere.get()));
        List<Point> samples = network.getLinks().stream()
                .flatMap(link -> IntStream.rangeClosed(0, 400).mapToObj(i -> Links.along(Links.path(link), i / 400.0)))
                .toList();
        List<Customer> customers = IntStream.range(0, 200)
                .mapToObj(i -> customer("c" + i, 0, 0, 1).withPosition(anywhere.get()))
                .toList();
        CustomerAllocation.run(network, customers, new CustomerAllocation.Options(null, 1000, false), share -> {});
        assertThat(Customers.placed(network)).hasSize(200).allSatisfy(each -> {
            Point at = each.customer().position();
            assertThat(at.metresTo(each.tap()))
                    .isLessThan(samples.stream().mapToDouble(at::metresTo).min().orElseThrow() + 0.001);
        });
    }

    @Test
    void aProjectKeepsTheCustomersAndAnInputFileOnlyTheirDemands(@TempDir Path folder) {
        allocate(
                network,
                new Customer("a\tb\\", new Point(0, 5), 0.1, "Home", "day", 12, "Z"),
                customer("far", 0, 900, 1));
        Path project = folder.resolve("street.karez");
        Formats.toWrite(project).write(network, null, project, Arguments.NONE);
        assertThat(EcoreUtil.equals(Project.open(project).network(), network)).isTrue();
        Path input = folder.resolve("street.inp");
        assertThat(Formats.toWrite(input).write(network, null, input, Arguments.NONE))
                .anyMatch(problem -> problem.cause().contains("customer points"));
        assertThat(demands(Project.open(input).network())).containsExactly(0.1, 0, 0, 0);
    }

    @Test
    void anyTextIsEitherAListOfCustomersOrRefused() {
        Random random = new Random(2);
        allocate(network, new Customer("a", new Point(0, 5), 0.1, "Home", "day", 12, "Z"));
        String whole = placed(network, "a").link().getCustomers().toString();
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(whole);
            text.setCharAt(random.nextInt(text.length()), "\t\\ x-9".charAt(random.nextInt(6)));
            try {
                CustomerList read = CustomerList.parse(text.toString());
                assertThat(CustomerList.parse(read.toString())).isEqualTo(read);
            } catch (IllegalArgumentException refused) {
                assertThat(text.toString()).isNotEqualTo(whole);
            }
        }
    }

    @Test
    void theCheckFindsDemandsThatNoLongerMatchAndFixesThem() {
        allocate(network, customer("a", 10, 5, 1));
        Street.junction(network, "A").getDemands().clear();
        List<Runnable> fixes = new ArrayList<>();
        new CustomerCheck()
                .inspect(
                        network,
                        new ProblemSink(
                                (problem, fix) -> fixes.add(() -> fix.change().accept(problem.subject()))));
        assertThat(fixes).hasSize(1);
        fixes.getFirst().run();
        assertThat(demands(network)).containsExactly(1, 0, 0, 0);
    }

    /** The pipes lose next to nothing, so the pressure is 60 m less the elevation. */
    @Test
    void theReportAndTheVariablesJudgeEachCustomerAtItsOwnElevation() {
        allocate(
                network,
                customer("hill", 10, 5, 0.1).withElevation(45),
                customer("plain", 20, 5, 0.1),
                customer("far", 0, 900, 1));
        UnitConversion.apply(network, FlowUnits.GPM);
        try (ResultStore store = new ResultStore(1 << 20)) {
            Simulation simulation = new Simulation(network);
            RunRecorder recorder = new RunRecorder(simulation, store);
            RunRecord run = recorder.finish(simulation.run(recorder.listener()));
            List<Table> tables = Networks.only(
                    Table.class,
                    ReportType.named("customers")
                            .build(run, "street", Arguments.NONE, share -> {})
                            .blocks());
            double psi = 15 / 0.3048 * 0.4333;
            assertThat(tables).extracting(Table::rowCount).containsExactly(1, 1, 1);
            assertThat(tables.get(1).row(0).getFirst()).isEqualTo("hill");
            assertThat((Double) tables.get(1).row(0).get(6)).isCloseTo(psi, within(0.001));
            assertThat(tables.get(2).row(0).getFirst()).isEqualTo("far");
            Readings readings = VariableCatalogue.of(network).at(run.at(0));
            assertThat(readings.number("customer-pressure", network.getLinks().get(1)))
                    .isCloseTo(psi, within(0.001));
            assertThat(readings.number("customer-count", network.getLinks().get(1)))
                    .isEqualTo(2);
        }
    }
}

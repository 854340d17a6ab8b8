package org.karez.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.karez.io.inp.InpReader;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.topology.IsolationValves;
import org.karez.reports.content.Block;
import org.karez.simulation.variables.StudyVariables;

/**
 * A reservoir feeds the ring A-B-C-D, with a dead end from C to E. All pipes but the thin one from D to A lose next to
 * nothing, so the expected values follow from the layout. Each junction but A draws 10 L/s.
 */
class ShutdownTest {
    private final Network network = InpReader.read("ring.inp", """
        [JUNCTIONS]
        A 0 0
        B 0 10
        C 0 10
        D 0 10
        E 0 10
        [RESERVOIRS]
        R 50
        [PIPES]
        RA R A 100 1000 130
        AB A B 100 1000 130
        BC B C 100 1000 130
        CD C D 100 1000 130
        DA D A 1000 130 130
        CE C E 100 1000 130
        [OPTIONS]
        Units LPS
        """).network();

    private void valve(String id, String pipe, double position) {
        Asking.pipe(network, pipe)
                .getIsolationValves()
                .add(IsolationValves.create(id, position, IsolationValves.State.OPEN));
    }

    private void fitValves() {
        valve("ra", "RA", 1);
        valve("ab", "AB", 0);
        valve("bc", "BC", 0.5);
        valve("cd", "CD", 0);
        valve("ce", "CE", 0);
        valve("da", "DA", 1);
    }

    private List<String> texts(Asking asked) {
        return Networks.only(Block.Paragraph.class, asked.result().content().blocks()).stream()
                .map(Block.Paragraph::text)
                .toList();
    }

    @Test
    void aModelWithOnlyControlValvesIsToldThatItHasNoIsolationValves() {
        Network town = Asking.town();

        assertThatThrownBy(() -> Asking.of("shutdown", town, "links=P9")).hasMessageContaining("no isolation valves");
        assertThatThrownBy(() -> Asking.of("criticality", town, "close=segments"))
                .hasMessageContaining("no isolation valves");
        assertThat(texts(Asking.of("shutdown", town, "links=P9", "valves=pipe-ends")))
                .anyMatch(text -> text.contains("assumed"));
    }

    @Test
    void itListsTheValvesAndTheNextOnesAndWhoIsLeftDry() {
        fitValves();

        Asking asked = Asking.of("shutdown", network, "links=BC", "position=75", "duration=2");

        assertThat(asked.rows("Valves to close"))
                .containsExactly(
                        List.of("bc", "BC", "50.0 m from B", "Inflow", "ab", 3.0),
                        List.of("cd", "CD", "At C", "Inflow", "da", 3.0),
                        List.of("ce", "CE", "At C", "Draining only", "No further valve", 2.0));
        assertThat(asked.rows("Junctions without supply"))
                .extracting(row -> row.get(0))
                .containsExactlyInAnyOrder("C", "E");
        assertThat(asked.figure("Volume not supplied")).isCloseTo(2 * 0.010 * 7200, within(0.1));
    }

    /** With AB shut, 30 L/s or nearly pass the thin pipe, and Hazen and Williams give the pressure behind it. */
    @Test
    void theCustomersBehindADetourLosePressure() {
        fitValves();

        List<List<Object>> low = Asking.of("shutdown", network, "links=AB").rows("Junctions with low pressure");

        assertThat(low).extracting(row -> row.get(0)).containsExactlyInAnyOrder("C", "D", "E");
        double pressure = (double) low.getFirst().get(1);
        double flow = 0.030 * Math.sqrt(pressure / 20);
        assertThat(50 - 10.667 * 1000 * Math.pow(flow / 130, 1.852) / Math.pow(0.13, 4.871))
                .isCloseTo(pressure, within(0.05));
    }

    @Test
    void aStuckValveWidensTheShutdown() {
        fitValves();

        assertThat(Asking.of("shutdown", network, "links=AB", "stuck=bc").rows("Valves to close"))
                .extracting(row -> row.get(0))
                .containsExactlyInAnyOrder("ab", "cd", "ce");
        assertThatThrownBy(() -> Asking.of("shutdown", network, "links=AB", "stuck=ra"))
                .hasMessageContaining("not part of this shutdown");
        Asking.pipe(network, "BC").getIsolationValves().getFirst().setStuck(true);
        assertThat(Asking.of("shutdown", network, "links=AB").figure("Valves to close"))
                .isEqualTo(3);
    }

    @Test
    void aMainThatNoValveShutsOffFromItsSourceIsNotSaidToBeIsolated() {
        valve("ce", "CE", 0);

        Asking asked = Asking.of("shutdown", network, "links=AB");

        assertThat(texts(asked))
                .anyMatch(text -> text.contains("will not stop the water"))
                .anyMatch(text -> text.contains("probably missing"));
        assertThat(asked.figure("Junctions without supply")).isEqualTo(4);
    }

    @Test
    void criticalityClosesTheSameSegments() {
        fitValves();

        assertThat(Asking.of("criticality", network, "close=segments", "links=CE")
                        .rows("Outages"))
                .extracting(row -> row.get(0), row -> row.get(4))
                .containsExactly(tuple("BC", 2.0), tuple("CE", 1.0));
    }

    @Test
    void fireFlowTestsTheHydrantsOfAModelThatHasSome() {
        Asking.junction(network, "A").setHydrant(true);

        assertThat(StudyVariables.of(Asking.of("fire-flow", network)
                                .result()
                                .outputs()
                                .getFirst())
                        .number(Asking.junction(network, "A"), network))
                .isPositive();
        assertThat(StudyVariables.of(Asking.of("fire-flow", network)
                                .result()
                                .outputs()
                                .getFirst())
                        .number(Asking.junction(network, "B"), network))
                .isNaN();
    }

    /** Customers on BC on either side of its valve, one on a hill by B, and one by D. */
    private void connectCustomers() {
        BiFunction<String, Double, Customer> at = (id, elevation) -> new Customer(id, null, 0, null, null, elevation);
        Asking.pipe(network, "BC")
                .setCustomers(new CustomerList(List.of(
                        new ServiceConnection(at.apply("before", 0.0), 0.4, false),
                        new ServiceConnection(at.apply("after", 0.0), 0.6, false))));
        Asking.pipe(network, "CD")
                .setCustomers(new CustomerList(List.of(
                        new ServiceConnection(at.apply("live", 0.0), 0.1, false),
                        new ServiceConnection(at.apply("hill", 28.0), 0.9, false))));
    }

    /** D alone then draws 10 L/s through the thin pipe, which by Hazen and Williams loses 5.3 m. */
    @Test
    void customersAreJudgedByTheirSideOfTheValveAndTheirOwnElevation() {
        fitValves();
        connectCustomers();
        Asking asked = Asking.of("shutdown", network, "links=BC", "position=75", "min-pressure=20");
        assertThat(asked.rows("Customers without supply"))
                .extracting(row -> row.get(0))
                .containsExactly("after");
        assertThat(asked.rows("Customers with low pressure"))
                .extracting(row -> row.get(0))
                .containsExactly("hill");
        double loss = 10.667 * 1000 * Math.pow(0.010 / 130, 1.852) / Math.pow(0.130, 4.871);
        assertThat((Double) asked.rows("Customers with low pressure").getFirst().get(3))
                .isCloseTo(50 - 28 - loss, within(0.02));
    }

    /** With BC shut, 30 L/s would lose 40.6 m in the thin pipe. That leaves the hill dry, and C just under 10 m. */
    @Test
    void criticalityCountsTheCustomersOfEachOutage() {
        connectCustomers();
        assertThat(Asking.of("criticality", network, "links=RA,BC,CE", "required-pressure=10")
                        .rows("Customers affected"))
                .containsExactly(List.of("RA", 4.0, 0.0), List.of("BC", 3.0, 1.0), List.of("CE", 0.0, 0.0));
    }

    /**
     * The valve halfway along BC gives one of its customers to each segment. With B shut off, the thin pipe also leaves
     * the hill dry and the other two at under 10 m. With C shut off, it leaves the hill 16.7 m.
     */
    @Test
    void criticalityCountsTheCustomersOfEachSegment() {
        fitValves();
        connectCustomers();
        assertThat(Asking.of("criticality", network, "close=segments", "links=BC", "required-pressure=20")
                        .rows("Customers affected"))
                .containsExactly(List.of("AB", 2.0, 2.0), List.of("BC", 1.0, 1.0));
    }
}

package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.karez.editing.edit.Deletion;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.ModelFragment;
import org.karez.editing.edit.NodeMerge;
import org.karez.editing.edit.PipeSplit;
import org.karez.model.Demands;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.Scenarios;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;

/** Edits keep every customer, and the total demand unless a customer loses its junction. */
class CustomerEditsTest {
    private final Draft draft = Drafts.of("[JUNCTIONS] / A 0 / B 0 / C 0 / [RESERVOIRS] / R 50 / [PIPES] / "
            + "RA R A 100 200 130 / AB A B 100 200 130 / BC B C 100 200 130 / "
            + "[COORDINATES] / R -100 0 / A 0 0 / B 100 0 / C 200 0 / [OPTIONS] / Units LPS");
    private final Network network = draft.network();
    private final Pipe pipe = Drafts.link(draft, "AB");

    @BeforeEach
    void connectThreeCustomers() {
        draft.edit("Allocate", () -> {
            pipe.setCustomers(new CustomerList(List.of(connection(10, 1), connection(50, 2), connection(90, 4))));
            new CustomerDemands(network).refresh();
        });
    }

    private static ServiceConnection connection(double x, double consumption) {
        return new ServiceConnection(
                new Customer("c" + x, new Point(x, 5), consumption, null, null, 3.048), x / 100, false);
    }

    /** The junctions' demands, after checking that they are those of their customers. */
    private List<Double> demands() {
        Map<Junction, List<PlacedCustomer>> served = Customers.byJunction(network);
        List<Junction> junctions = Networks.only(Junction.class, network.getNodes());
        assertThat(Customers.count(network)).isEqualTo(3);
        junctions.forEach(junction -> assertThat(Demands.total(junction))
                .isEqualTo(served.getOrDefault(junction, List.of()).stream()
                        .mapToDouble(each -> each.customer().consumption())
                        .sum()));
        return junctions.stream().map(Demands::total).toList();
    }

    private void assertConnectionsAreInPlace() {
        assertThat(Customers.placed(network))
                .allSatisfy(each -> assertThat(each.tap().x())
                        .isCloseTo(each.customer().position().x(), within(1e-9)));
    }

    @Test
    void splittingAndReversingKeepTheConnectionsInPlace() {
        DrawingEdits.reverse(draft, List.of(pipe));
        assertThat(demands()).containsExactly(3.0, 4.0, 0.0);
        PipeSplit.split(draft, pipe, 0, new Point(60, 0), Literals.JUNCTION);
        assertThat(demands()).containsExactly(1.0, 4.0, 0.0, 2.0);
        assertConnectionsAreInPlace();
        draft.history().undo();
        assertThat(demands()).containsExactly(3.0, 4.0, 0.0);
        assertConnectionsAreInPlace();
    }

    @Test
    void mergingKeepsTheCustomersOfTheInnerPipe() {
        new NodeMerge(draft, List.of(pipe.getFrom(), pipe.getTo())).apply();
        assertThat(demands()).containsExactly(7.0, 0.0);
    }

    @Test
    void deletingAPipeLeavesItsCustomersWithTheirJunctions() {
        new Deletion(draft, List.of(pipe)).apply();
        assertThat(demands()).containsExactly(3.0, 4.0, 0.0);
        new Deletion(draft, List.of(Drafts.<Node>node(draft, "B"))).apply();
        assertThat(demands()).containsExactly(3.0, 0.0);
        assertThat(network.getUnallocatedCustomers().consumption()).isEqualTo(4);
    }

    @Test
    void aPastedPipeHasNoCustomers() {
        ModelFragment.of(network, List.of(pipe)).prepare(Units.of(network)).insert(draft, point -> point);
        assertThat(Customers.count(network)).isEqualTo(3);
    }

    @Test
    void aScenarioHasItsOwnConnectionsAndUnitsAreConvertedInAll() {
        String digest = InputDigest.ofModel(network);
        draft.edit("Move", () -> {
            Scenarios.add(network, "Moved", null);
            Scenarios.enter(network, "Moved");
            CustomerMoves.connect(network, Customers.placed(network).getFirst(), Drafts.link(draft, "BC"), 1);
        });
        assertThat(InputDigest.ofModel(network)).isNotEqualTo(digest);
        draft.edit("Units", () -> UnitConversion.apply(network, FlowUnits.GPM));
        Network base = Scenarios.resolve(network, null);
        assertThat(Customers.placed(base)).allMatch(each -> each.link().getId().equals("AB") && each.elevation() == 10);
        assertThat(Customers.placed(network).getLast().customer().consumption())
                .isCloseTo(15.85, within(0.001))
                .isEqualTo(Demands.total(Drafts.node(draft, "C")));
    }
}

package org.karez.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.gis.GisLayer;
import org.karez.model.Demand;
import org.karez.model.Demands;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.customer.Customers;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** The expected values follow from the layout of the {@link Street}, and from the definitions of the units. */
class AllocationRequestTest {
    @TempDir
    Path folder;

    private final Network network = Street.create();

    private AllocationRequest request(String... pairs) {
        return new AllocationRequest(
                network,
                Stream.of(pairs)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    private GisLayer layer(String text, boolean polygons) throws IOException {
        return LayerChoice.only(
                Files.writeString(folder.resolve("layer.csv"), text).toString(), polygons, Map.of(), warning -> {});
    }

    private DemandChange importing(String text, String... pairs) throws IOException {
        GisLayer layer = layer(text, false);
        return request(pairs).importCustomers(layer, CustomerColumns.propose(layer.columns()), share -> {});
    }

    private void assertDemands(DemandChange change, double... expected) {
        change.change().run();
        assertThat(Street.demands(network)).containsExactly(expected, within(1e-9));
    }

    @Test
    void headingsGiveTheColumnsAndTheirUnits() throws IOException {
        DemandChange change =
                importing("Account;X;Y;Use (m\u00b3/month);Class;Elev (ft)\nK1;10;5;2629,8;Home;100\nK2;290;5;;;\n");
        assertDemands(change, 1, 0, 0, 0);
        assertThat(Street.placed(network, "K1").elevation()).isCloseTo(30.48, within(1e-9));
        assertThat(Street.junction(network, "A").getDemands())
                .extracting(Demand::getCategory)
                .containsExactly("Home");
        assertThat(change.problems())
                .anyMatch(problem -> problem.cause().contains("no consumption")
                        && problem.location().line() == 3);
        assertDemands(importing("x,y\n10,5\n", "default=864", "unit=L/d"), 0.01, 0, 0, 0);
    }

    @Test
    void aRowOfTotalsIsNamed() throws IOException {
        assertThat(importing("id,x,y,use\uff08L/s\uff09\na,1,1,1\nb,1,1,2\nc,1,1,4\nTotal,3,3,7\n")
                        .problems())
                .extracting(Problem::cause)
                .singleElement()
                .asString()
                .contains("Total, has the sum");
    }

    @Test
    void everyOfferedUnitConvertsToEveryFlowUnit() {
        for (FlowUnits flow : FlowUnits.VALUES) {
            Units units = new Units(flow, PressureUnits.METERS, 1, HeadLossFormula.HAZEN_WILLIAMS);
            // EPANET rounds its factors to four or five digits.
            assertThat(ConsumptionUnits.factor("ft3/s", units))
                    .isCloseTo(units.scale(Quantity.FLOW), withinPercentage(0.02));
            assertThat(ConsumptionUnits.USUAL).allMatch(unit -> ConsumptionUnits.factor(unit, units) > 0);
        }
        assertThat(ConsumptionUnits.factor("gal/d", Units.of(network))).isCloseTo(3.785411784 / 86_400, within(1e-15));
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatThrownBy(() -> importing("x,y,use\n1,1,2\n1,1,lots\n"))
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(e.problem().location().line()).isEqualTo(3));
        assertThatThrownBy(() -> importing("x,y\n1,1\n")).hasMessageContaining("No column gives");
        assertThatThrownBy(() -> importing("x,y,use\n1,1,1\n", "unit=buckets")).hasMessageContaining("not a unit");
        assertThatThrownBy(() -> importing("x,y,use\n1,1,1\n", "distance=-1"))
                .hasMessageContaining("greater than zero");
        assertThatThrownBy(() -> importing("x,y,use\n5e6,1,1\n")).hasMessageContaining("nothing is changed");
        assertThatThrownBy(() -> request("total=1", "zone=Atlantis").byLength()).hasMessageContaining("no zone");
        assertThatThrownBy(() -> request("inflow=1").scale()).hasMessageContaining("no demand");
        assertThat(Customers.any(network)).isFalse();
    }

    @Test
    void aTotalIsSharedByLengthAndReplacesOnlyItself() {
        Demands.setTotal(Street.junction(network, "D"), 1);
        assertDemands(request("total=10").byLength(), 3, 4, 2, 2);
        DemandChange again = request("total=5").byLength();
        assertDemands(again, 1.5, 2, 1, 1.5);
        assertThat(again.problems()).anyMatch(problem -> problem.cause().contains("typed demands of 1 L/s"));
        Street.addZone(network, "Side", "B", "D");
        assertDemands(request("total=5", "zone=Side", "replace-typed=true").byLength(), 1.5, 4, 1, 1);
    }

    @Test
    void aPolygonIsSharedByTheLengthInsideIt() throws IOException {
        GisLayer layer = layer("""
        wkt,demand
        "POLYGON((25 -9,250 -9,250 9,125 9,125 25,25 25,25 -9))",10
        "POLYGON((0 500,9 500,9 509,0 500))",7
        """, true);
        DemandChange change = request("unit=L/s").byPolygons(layer, Map.of("demand", "demand"), share -> {});
        assertDemands(change, 1, 7, 2, 0);
        assertThat(change.problems()).anyMatch(problem -> problem.cause().contains("7 L/s is not allocated"));
    }

    @Test
    void scalingCountsThePatternsAndAMovedCustomerTakesItsScaledPart() {
        Street.allocate(
                network,
                new Customer("b", new Point(90, 5), 1, null, "double", Double.NaN),
                Street.customer("d", 105, 90, 2),
                Street.customer("c", 290, 5, 1));
        Street.addZone(network, "Side", "B", "D");
        assertDemands(request("inflow=21.6", "unit=m3/h", "zone=Side").scale(), 0, 1.5, 1, 3);
        CustomerMoves.connect(
                network, Street.placed(network, "d"), network.getLinks().get(2), 1);
        assertThat(Street.demands(network)).containsExactly(0, 1.5, 4, 0);
        assertThat(request().allocateAgain(share -> {}).problems())
                .anyMatch(problem -> problem.cause().contains("had been scaled"));
    }
}

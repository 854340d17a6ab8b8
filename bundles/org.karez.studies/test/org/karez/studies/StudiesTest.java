package org.karez.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Project;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.DemandModel;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Observations;
import org.karez.model.ObservedSeries;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.ReportVariable;
import org.karez.model.attribute.Attributes;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.Scenarios;
import org.karez.simulation.results.Variable;
import org.karez.studies.builtin.FlowSearch;
import org.karez.studies.builtin.Uncertainty;

/** Each study beside plain runs of a model that has been edited in the same way. */
class StudiesTest {
    private final Network tutorial = Asking.tutorial();

    private Map<String, Double> withFire(Object hydrant, double flow) {
        return Asking.plainRun(tutorial, Variable.PRESSURE, network -> Asking.draw(network, hydrant, flow))
                .getFirst();
    }

    @Test
    void atTheAvailableFlowTheLimitingNodeIsAtItsLimit() {
        List<List<Object>> rows = Asking.of(
                        "fire-flow", tutorial, "flow=100", "hydrant-pressure=5", "network-pressure=8")
                .rows("Hydrants");

        assertThat(rows)
                .hasSize(5)
                .anyMatch(row -> row.get(4) != null && !row.get(4).equals(row.get(0)));
        for (List<Object> row : rows) {
            assertThat((double) row.get(2)).isCloseTo(withFire(row.get(0), 100).get(row.get(0)), within(0.02));
            if (row.get(4) != null) {
                double limit = row.get(4).equals(row.get(0)) ? 5 : 8;
                assertThat(withFire(row.get(0), (double) row.get(3)).get(row.get(4)))
                        .isGreaterThan(limit - 0.02);
                assertThat(withFire(row.get(0), (double) row.get(3) + 1).get(row.get(4)))
                        .isLessThan(limit);
            }
        }
    }

    @Property(seed = "2")
    void theSearchEndsJustBelowWhereAnyFallingMarginTurns(@ForAll long seed) {
        Random random = new Random(seed);
        double root = random.nextDouble(1, 480);
        double power = random.nextDouble(0.5, 4);
        double jump = random.nextBoolean() ? 0 : random.nextDouble(50);
        FlowSearch search = new FlowSearch(100, 500, 1 + jump);
        boolean more = true;
        while (more) {
            more = search.take(1 - Math.pow(search.next() / root, power) + (search.next() <= root ? jump : 0));
        }
        assertThat(search.available()).isBetween(root - 0.5, root);
    }

    @Test
    void anOutageLosesWhatAPressureDrivenRunWithThePipeClosedDoes() {
        Consumer<Network> driven = network -> {
            network.getHydraulics().setDemandModel(DemandModel.PRESSURE_DRIVEN);
            network.getHydraulics().setRequiredPressure(14);
        };
        Map<String, Double> usual =
                Asking.plainRun(tutorial, Variable.DEMAND, driven).getFirst();
        List<List<Object>> rows = Asking.of("criticality", tutorial).rows("Outages");

        assertThat(rows).hasSize(8);
        assertThat((double) rows.getFirst().get(2)).isGreaterThan(1);
        for (List<Object> row : rows) {
            Map<String, Double> now = Asking.plainRun(
                            tutorial,
                            Variable.DEMAND,
                            driven.andThen(
                                    network -> Asking.pipe(network, row.get(0)).setStatus(PipeStatus.CLOSED)))
                    .getFirst();
            double lost = Stream.of("3", "4", "5", "6", "7")
                    .mapToDouble(id -> Math.max(usual.get(id) - now.get(id), 0))
                    .sum();
            assertThat((double) row.get(2)).as("pipe %s", row.get(0)).isCloseTo(lost, within(0.05));
        }
    }

    /** Valves in pipes 2, 5 and 6 leave junction 5 alone, and one in pipe 8 parts the rest in two. */
    @Test
    void aSegmentLosesAllOfItsOwnDemand() {
        assertThatThrownBy(() -> Asking.of("criticality", tutorial, "close=segments"))
                .hasMessageContaining("no isolation valves");
        Stream.of("2", "5", "6", "8").forEach(id -> Asking.pipe(tutorial, id).setTag("Valve"));
        Map<String, Double> demands =
                Asking.plainRun(tutorial, Variable.DEMAND, network -> {}).getFirst();

        List<List<Object>> rows = Asking.of("criticality", tutorial, "close=segments", "required-pressure=1")
                .rows("Outages");

        assertThat(rows).extracting(row -> row.get(0)).containsExactly("1", "7");
        assertThat((double) rows.getFirst().get(2))
                .isCloseTo(demands.get("3") + demands.get("4") + demands.get("6"), within(0.01));
        assertThat(rows.getLast().get(5)).isEqualTo("7");
    }

    @Test
    void theDoseThatIsFoundSufficesAndAStepLessDoesNot() {
        double dose = Asking.of("chlorine-dose", tutorial, "start-up=48", "residual=0.3")
                .figure("Minimum sufficient dose");
        DoubleUnaryOperator lowest = given -> Asking.plainRun(tutorial, Variable.QUALITY, network -> {
                    network.getTimes().setDuration(72 * 3600);
                    Node reservoir = Networks.byId(network.getNodes()).get("1");
                    reservoir.setSource(eINSTANCE.createSource());
                    reservoir.getSource().setStrength(given);
                })
                .stream()
                .skip(48)
                .flatMapToDouble(period -> Stream.of("3", "4", "5", "6", "7").mapToDouble(period::get))
                .min()
                .orElseThrow();

        assertThat(lowest.applyAsDouble(dose)).isGreaterThanOrEqualTo(0.3);
        assertThat(lowest.applyAsDouble(dose - 0.01)).isLessThan(0.3);
    }

    @Test
    void percentilesAndChancesAreThoseOfThePlainRuns() {
        double[] lowest = IntStream.range(0, 200)
                .mapToDouble(sample -> Asking.plainRun(tutorial, Variable.PRESSURE, network -> {
                            network.getTimes().setDuration(0);
                            double[] demands = Uncertainty.factors(7, sample, 0, 20, 6);
                            double[] roughness = Uncertainty.factors(7, sample, 1, 10, 9);
                            IntStream.range(0, 6)
                                    .forEach(i -> ((Junction) network.getNodes().get(i))
                                            .getDemands()
                                            .forEach(each -> each.setBaseFlow(each.getBaseFlow() * demands[i])));
                            IntStream.range(0, 8)
                                    .forEach(i ->
                                            Asking.pipe(network, "" + (i + 1)).setRoughness(100 * roughness[i]));
                        })
                        .getFirst()
                        .get("6"))
                .sorted()
                .toArray();
        double limit = (lowest[59] + lowest[60]) / 2;

        List<Object> row = Asking.of(
                        "uncertainty",
                        tutorial,
                        "samples=200",
                        "seed=7",
                        "lasting=0",
                        "junctions=6",
                        "least-pressure=" + limit)
                .rows("Minimum")
                .getFirst();

        double bin = (lowest[199] - lowest[0]) / 32;
        assertThat(new double[] {(double) row.get(1), (double) row.get(2), (double) row.get(3)})
                .containsExactly(new double[] {lowest[9], lowest[99], lowest[189]}, within(bin));
        assertThat(row.get(4)).isEqualTo(30.0);
        DoubleSummaryStatistics squares = DoubleStream.of(Uncertainty.factors(1, 0, 0, 20, 100_000))
                .map(factor -> (factor - 1) * (factor - 1))
                .summaryStatistics();
        assertThat(Math.sqrt(squares.getAverage())).isCloseTo(0.2, within(0.003));
    }

    @ParameterizedTest
    @ValueSource(strings = {"group=diameter", "group-by=material"})
    void calibrationRecoversPlantedRoughnessAsAScenario(String grouping) {
        AttributeDefinition material =
                Attributes.define(tutorial, Attributes.create("material", AttributeType.TEXT, List.of(Literals.PIPE)));
        Map<Double, String> materials = Map.of(400.0, "PE", 300.0, "DI", 200.0, "CI");
        Networks.only(Pipe.class, tutorial.getLinks())
                .forEach(pipe -> Attributes.set(pipe, material, materials.get(pipe.getDiameter())));
        Map<Double, Double> planted = Map.of(400.0, 125.0, 300.0, 80.0, 200.0, 60.0);
        Consumer<Network> truth = network -> Networks.only(Pipe.class, network.getLinks())
                .forEach(pipe -> pipe.setRoughness(planted.get(pipe.getDiameter())));
        observe(
                ReportVariable.PRESSURE,
                Asking.plainRun(tutorial, Variable.PRESSURE, truth),
                Stream.of("2", "4", "6").map(id -> Asking.junction(tutorial, id)));
        observe(
                ReportVariable.FLOW,
                Asking.plainRun(tutorial, Variable.FLOW, truth),
                Stream.of(Asking.pipe(tutorial, "5")));

        Asking fit = Asking.of("calibrate", tutorial, grouping);
        Network fitted = Scenarios.resolve(
                tutorial, Scenarios.adopt(tutorial, "Fit", null, fit.result().proposal()));

        assertThat(Networks.only(Pipe.class, fitted.getLinks()))
                .allSatisfy(pipe ->
                        assertThat(pipe.getRoughness()).isCloseTo(planted.get(pipe.getDiameter()), within(0.3)));
        assertThat(fit.figure("RMS error after")).isLessThan(0.01);
        assertThat(fit.figure("RMS error before")).isGreaterThan(0.5);
        assertThat(Asking.pipe(tutorial, "1").getRoughness()).isEqualTo(100);
    }

    private void observe(ReportVariable variable, List<Map<String, Double>> periods, Stream<? extends Element> places) {
        Observations set = eINSTANCE.createObservations();
        set.setVariable(variable);
        places.forEach(place -> {
            ObservedSeries series = eINSTANCE.createObservedSeries();
            series.setElement(place);
            IntStream.of(1, 7, 13)
                    .forEach(hour -> series.getPoints()
                            .add(new Point(hour, periods.get(hour).get(place.getId()))));
            set.getSeries().add(series);
        });
        tutorial.getObservations().add(set);
    }

    private boolean harms(List<Object> sites) {
        List<Map<String, Double>> before = Asking.plainRun(Asking.town(), Variable.PRESSURE, network -> {});
        List<Map<String, Double>> after = Asking.plainRun(
                Asking.town(),
                Variable.PRESSURE,
                network -> sites.forEach(site -> Asking.junction(network, site)
                        .getDemands()
                        .forEach(each -> each.setBaseFlow(1.5 * each.getBaseFlow()))));
        return IntStream.rangeClosed(0, 24)
                .anyMatch(hour -> before.get(hour).entrySet().stream()
                        .anyMatch(node -> !sites.contains(node.getKey())
                                && Math.abs(after.get(hour).get(node.getKey()) - node.getValue())
                                        > 0.2 * Math.abs(node.getValue())));
    }

    @Test
    void sitesAreSensitiveWhereARaisedDemandIsAndThoseThatAreKeptDoNoHarmTogether() {
        List<List<Object>> rows =
                Asking.of("anpf", Asking.town(), "multiple=1.5", "rule=none").rows("Sites");

        assertThat(rows)
                .allSatisfy(row -> assertThat(row.getLast().equals("Sensitive"))
                        .as("%s", row)
                        .isEqualTo(harms(List.of(row.getFirst()))));
        List<Object> kept = rows.stream()
                .filter(row -> row.getLast().equals("Acceptable with the other boosters"))
                .map(List::getFirst)
                .toList();
        assertThat(kept).isNotEmpty().hasSizeLessThan(rows.size());
        assertThat(harms(kept)).isFalse();
    }

    /** With a fire, the controls open and close the second pipe for ever. */
    @Test
    void aVariantThatFailsIsARowThatSaysSo() {
        Network network = Project.open(Path.of("../org.karez.io/test/networks/no-solution.inp"))
                .network();
        Asking.junction(network, "J").getDemands().getFirst().setBaseFlow(1);

        assertThat(Asking.of("fire-flow", network, "flow=9")
                        .rows("Hydrants")
                        .getFirst()
                        .getLast())
                .asString()
                .startsWith("Failed")
                .contains("Second");
    }

    @Test
    void twoScenariosAreComparedAndAllAreRun() {
        Scenarios.add(tutorial, "Wide", null);
        Scenarios.add(tutorial, "Broken", "Wide");
        Scenarios.enter(tutorial, "Broken");
        Asking.pipe(tutorial, "2").setLength(-1);
        Scenarios.enter(tutorial, "Wide");
        Asking.pipe(tutorial, "4").setDiameter(500);

        List<Object> most =
                Asking.of("compare", tutorial, "time=7").rows("Pressure").getFirst();

        assertThat((double) most.get(1))
                .isCloseTo(
                        Asking.plainRun(Asking.tutorial(), Variable.PRESSURE, network -> {})
                                .get(7)
                                .get(most.get(0)),
                        within(1e-4));
        assertThat((double) most.get(2))
                .isCloseTo(
                        Asking.plainRun(
                                        Asking.tutorial(),
                                        Variable.PRESSURE,
                                        network -> Asking.pipe(network, "4").setDiameter(500))
                                .get(7)
                                .get(most.get(0)),
                        within(1e-4));
        assertThat(Asking.of("scenarios", tutorial).rows("Key"))
                .extracting(
                        row -> row.getFirst() + " " + row.getLast().toString().substring(0, 3))
                .containsExactly("Base Com", "Wide Com", "Broken Fai");
    }

    @Test
    void wrongParametersAreRefusedAndAStudyCanBeCancelled() {
        assertThatThrownBy(() -> Asking.of("fire-flow", tutorial, "flow=-5"))
                .hasMessageContainingAll("Required flow", "-5");
        assertThatThrownBy(() -> Asking.of("fire-flow", tutorial, "junctions=8"))
                .hasMessageContaining("not a junction");
        assertThatThrownBy(() -> StudyType.named("uncertainty")
                        .run(tutorial, "a", Map.of("samples", "1e7"), null, share -> {
                            if (share > 1e-5) {
                                throw new CancellationException();
                            }
                        }))
                .isInstanceOf(CancellationException.class);
    }
}

package org.karez.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Reservoir;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.Series;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.variables.Variables;

class GraphsTest {
    private static final Reported TUTORIAL = Reported.of(Reported.TOWN.resolveSibling("tutorial.inp"));

    @Test
    void aProfileTakesTheShortestWayThroughItsStops() {
        Chart direct = Reported.chart(TUTORIAL.build("profile", "nodes=1,8", "time=6"));
        Series head = direct.series().getLast();

        assertThat(head.labels()).containsExactly("1", "2", "3", "5", "7", "8");
        assertThat(head.x()).containsExactly(0, 0, 320, 970, 1520, 1790);
        assertThat(direct.series().getFirst().y()).endsWith(13.6, 18.8, 19.1, 22.0, 32.2);
        assertThat(head.y()[3])
                .isEqualTo(TUTORIAL.run()
                        .value(Variables.HEAD, TUTORIAL.run().results().nodes().get(3), 6))
                .isBetween(direct.series().get(2).y()[3], direct.series().get(1).y()[3]);
        assertThat(Reported.chart(TUTORIAL.build("profile", "nodes=2 4 7"))
                        .series()
                        .getLast()
                        .labels())
                .containsExactly("2", "3", "4", "6", "7");
    }

    /** The pipe loses nothing to speak of, so the pressure is the reservoir's head less the junction's 10 m. */
    @Test
    void aTimeSeriesHasALineForEachScenarioThatIsNamed(@TempDir Path folder) throws IOException {
        Reported line = Reported.of(folder, Reported.LINE);
        Network network = line.project().network();
        Scenarios.add(network, "High", null);
        Scenarios.enter(network, "High");
        Networks.only(Reservoir.class, network.getNodes()).getFirst().setHead(120);
        Scenarios.enter(network, null);

        List<Series> lines = Reported.chart(line.build("series", "elements=J", "scenarios=high, base"))
                .series();

        assertThat(lines).extracting(Series::name).containsExactly("Junction J, Base", "Junction J, High");
        assertThat(lines.getFirst().y()).containsExactly(new double[] {90, 90, 90}, within(0.01));
        assertThat(lines.getLast().y()).containsExactly(new double[] {110, 110, 110}, within(0.01));
        assertThatThrownBy(() -> line.build("series", "elements=J", "scenarios=Low"))
                .hasMessageContaining("Base, High");
    }

    @Test
    void whatIsProducedIsConsumedOrStored() {
        List<Series> flows = Reported.chart(TUTORIAL.build("balance")).series();

        // The base demands add up to 224 L/s, and the pattern begins with 0.5.
        assertThat(flows.get(1).y()[0]).isCloseTo(112, within(1e-3));
        IntStream.range(0, 25)
                .forEach(i -> assertThat(flows.get(0).y()[i])
                        .isCloseTo(flows.get(1).y()[i] + flows.get(2).y()[i], within(1e-2)));
    }

    @Test
    void operatingPointsLieOnThePumpsCurve() {
        Series points = Reported.chart(TUTORIAL.build("pump")).series().get(1);

        // The manual's curve through one point: 4/3 of its head at no flow, and none at twice its flow.
        assertThat(points.x()).hasSize(25);
        IntStream.range(0, 25)
                .forEach(i -> assertThat(points.y()[i])
                        .isCloseTo(35 * (4 - Math.pow(points.x()[i] / 250, 2)) / 3, within(0.01)));
    }

    @Test
    void aFrequencyCountsThoseAtOrBelowEachValue() {
        Series diameters = Reported.chart(TUTORIAL.build("frequency", "variable=Diameter"))
                .series()
                .getFirst();

        assertThat(diameters.x()).containsExactly(200, 200, 200, 300, 300, 300, 300, 400);
        assertThat(diameters.y()).startsWith(12.5, 25, 37.5).endsWith(100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "series|elements=2,Z|has no node \"Z\"",
                "series|variable=flow|at least 1 link",
                "profile|nodes=2|at least 2 nodes",
                "pump|pumps=1|has no pump \"1\"",
                "nodes|time=6:20|nearest reporting time is 6:00",
                "nodes|time=soon|is not a time",
                "frequency|variable=colour|Use one of: pressure, level",
                "summary|least-pressure=20 m|is not a number",
                "summary|least-pressure=90|is not below",
                "full|from=30|from 0:00 to 24:00",
                "sumary|a=b|Use one of: summary"
            })
    void aParameterThatWillNotDoIsExplained(String report, String parameter, String message) {
        assertThatThrownBy(() -> TUTORIAL.build(report, parameter))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyIdsSurviveAListOfThem() {
        Random random = new Random(5);
        for (int round = 0; round < 500; round++) {
            List<String> ids = Stream.generate(() -> random.ints(random.nextInt(1, 6), 0, 8)
                            .mapToObj(i -> "aB1, =\u6c34\uff0c".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(random.nextInt(4))
                    .toList();

            assertThat(IdList.read(IdList.write(ids))).isEqualTo(ids);
        }
    }

    @Test
    void anyNumbersMakeAChartWithFiniteCoordinates() throws IOException {
        Random random = new Random(7);
        double[] odd = {0, 1, -1, 1e-12, 1e12, 100.00001, 100, Double.NaN, Double.POSITIVE_INFINITY, -3.5};
        for (int round = 0; round < 400; round++) {
            int count = random.nextInt(5);
            Supplier<double[]> numbers = () ->
                    random.ints(count, 0, odd.length).mapToDouble(i -> odd[i]).toArray();
            Series series = Series.of("s", Series.Shape.values()[random.nextInt(5)], numbers.get(), numbers.get())
                    .labelled(List.of());
            Axis x = List.of(Axis.ofTime(), Axis.of("x", ""), Axis.ofCategories("x", List.of("a", "b")))
                    .get(random.nextInt(3));
            Axis y = Axis.of("y", "").between(odd[random.nextInt(odd.length)], odd[random.nextInt(odd.length)]);

            assertThat(Reported.text(Content.bare(new Chart("c", x, y, List.of(series))), ReportFormat.SVG))
                    .doesNotContain("NaN", "Infinity");
        }
    }
}

package org.karez.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.format.Arguments;
import org.karez.model.Networks;
import org.karez.model.Statistic;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.variables.Variables;

class DocumentsTest {
    @TempDir
    Path folder;

    @Test
    void theLogNamesTheRuleAndWhatEachOfItsConditionsFound() {
        List<String> log = Reported.rows(
                Reported.of(Reported.FEATURES.resolve("rules-conditions.inp")).build("status"), "Event log");

        // The times are those of EPANET's own report, beside the network.
        assertThat(log).contains("0:42|Rule 4|V|Valve V is closed|IF SYSTEM TIME = 0:40 [true: 0:42]");
        assertThat(log)
                .anyMatch(row ->
                        row.matches(".*\\|Rule 1\\|P4\\|Pipe P4 is closed\\|IF TANK T LEVEL > 3.2 \\[true: 3.2\\d* m] "
                                + "OR SYSTEM DEMAND > 35 \\[false: 14 L/s] AND .*"));
        assertThat(log)
                .anyMatch(row -> row.matches(
                        "5:15\\|Rule 1 \\(ELSE\\)\\|P4\\|Pipe P4 is opened\\|.*CLOCKTIME < 5:15 \\[false: 5:15]"));
    }

    @Test
    void theLogNamesControlsOnTimesAndOnPressures() throws IOException {
        String model = Reported.LINE + "[PIPES]\nQ R J 10 100 140\nS R J 10 100 140\n"
                + "[CONTROLS]\nLINK Q CLOSED AT TIME 1\nLINK S CLOSED IF NODE J ABOVE 50\n";

        assertThat(Reported.rows(Reported.of(folder, model).build("status"), "Event log"))
                .containsExactly(
                        "0:00|Control 2|S|Pipe S is closed|IF NODE J ABOVE 50 [the pressure is 90.00 m]",
                        "0:00|Storage|R|Reservoir R is supplying|",
                        "1:00|Control 1|Q|Pipe Q is closed|AT TIME 1:00");
    }

    @Test
    void aJunctionThatIsCutOffShowsSoAndNeverAsAHugeNegativePressure() {
        Reported reported = Reported.of(Reported.FEATURES.resolve("warning-cut-off.inp"));

        assertThat(Reported.rows(reported.build("nodes", "time=2"), "Nodes"))
                .anyMatch(row -> row.startsWith("E|Junction|Cut off|Cut off|1.00"));
        assertThat(Reported.rows(reported.build("nodes", "time=minimum"), "Nodes"))
                .anyMatch(row -> row.startsWith("E|Junction|Cut off"));
        double[] pressures = Reported.chart(reported.build("series", "elements=E"))
                .series()
                .getFirst()
                .y();
        assertThat(DoubleStream.of(pressures).mapToObj(Double::isNaN)).containsExactly(false, false, true, true, true);
        assertThat(reported.run()
                        .over(Statistic.AVERAGE, share -> {})
                        .value(
                                Variables.PRESSURE,
                                reported.run().results().nodes().get(4)))
                .isCloseTo((pressures[0] + pressures[1]) / 2, within(1e-4));
        Content summary = reported.build("summary");
        assertThat(Reported.figure(summary, "Minimum service pressure"))
                .isEqualTo(DoubleStream.of(Reported.chart(reported.build("series", "elements=F"))
                                .series()
                                .getFirst()
                                .y())
                        .limit(2)
                        .min()
                        .orElseThrow());
        assertThat(Reported.figure(summary, "Pressure compliance")).isEqualTo(60);
        assertThat(Networks.only(MapFigure.class, summary.blocks())
                        .getFirst()
                        .nodes()
                        .cutOffCount())
                .isEqualTo(2);
        assertThat(Reported.rows(reported.build("status"), "Event log"))
                .filteredOn(row -> row.contains("|Warning|"))
                .satisfiesExactly(
                        fed -> assertThat(fed).startsWith("0:00").contains("-8.50 m"),
                        cut -> assertThat(cut).startsWith("2:00").contains("cuts junctions E, F off"));
    }

    @Test
    void calibrationInterpolatesBetweenReportingTimesAndLeavesOutWhatIsBeyondThem() throws IOException {
        Reported reported = Reported.of(folder, Reported.LINE);
        // The demand is 5, 10 and 15, so it is 7.5 and 12.5 at these times, and the errors are 0.5 and -1.5.
        reported.project()
                .add(
                        Files.writeString(folder.resolve("d.dat"), "J 0:30 7\n1.5 14\n9 1\nR 1 -8\nNowhere 1 1\n"),
                        new Arguments(Map.of("variable", "demand")));

        Content report = reported.build("calibration");

        assertThat(Reported.rows(report, "Fit of"))
                .containsExactly(
                        "J|2|10.500|10.000|1.000|1.118",
                        "R|1|-8.000|-10.000|2.000|2.000",
                        "Network|3|4.333|3.333|1.333|1.472");
        assertThat(Reported.figure(report, "Correlation")).isCloseTo(1, within(1e-9));
        assertThat(Reported.text(report, ReportFormat.TEXT)).contains("excluded: 2");
        assertThat(Reported.rows(reported.build("calibration", "locations=R"), "Fit of"))
                .hasSize(2);
        assertThat(Reported.chart(reported.build("series", "variable=demand", "elements=J"))
                        .series()
                        .getLast()
                        .y())
                .containsExactly(7, 14, 1);
        assertThatThrownBy(() -> reported.build("calibration", "variable=flow")).hasMessageContaining("--add");
    }

    @Test
    void resilienceIsTodinisIndex() throws IOException {
        String model = Reported.LINE.replace("10 2000 140", "1000 100 100").replace("Duration 2", "Duration 0");
        // Hazen-Williams in SI units, and (h - h*) / (H - h*) for one source and one consumer.
        double loss = 10.667 * 1000 * Math.pow(0.005 / 100, 1.852) / Math.pow(0.1, 4.871);

        Content summary = Reported.of(folder, model).build("summary", "least-pressure=30");

        assertThat(Reported.figure(summary, "Resilience index"))
                .isCloseTo((100 - loss - 40) / (100 - 40), within(1e-3));
        assertThat(Reported.figure(summary, "Pressure compliance")).isZero();
        assertThat(Reported.rows(summary, "Demand nodes with the highest"))
                .singleElement()
                .asString()
                .startsWith("J|81.");
    }

    @Test
    void energyHasTheNumbersOfEpanetsReport() throws IOException {
        String[] expected = Files.readAllLines(Reported.FEATURES.resolve("energy.rpt")).stream()
                .map(String::strip)
                .filter(line -> line.matches("U( +[\\d.]+){6}"))
                .findFirst()
                .orElseThrow()
                .split(" +");

        String[] row = Reported.rows(
                        Reported.of(Reported.FEATURES.resolve("energy.inp")).build("energy"), "Energy use")
                .getFirst()
                .split("\\|");

        assertThat(List.of(row[0], row[1], row[2], row[4], row[5], row[7]))
                .containsExactly(expected[0], expected[1], expected[2], expected[4], expected[5], expected[6]);
    }

    @Test
    void reactionsAddUpToTheMassThatDecayed() {
        Reported reported = Reported.of(Reported.FEATURES.resolve("quality-wall-first-order.inp"));
        double hours = reported.run().network().getTimes().getDuration() / 3600.0;

        double[] rates =
                Reported.chart(reported.build("reaction")).series().getFirst().y();

        double reacted = reported.run()
                .outcome()
                .orElseThrow()
                .massBalance()
                .orElseThrow()
                .reacted();
        assertThat(rates[1]).isPositive();
        assertThat(hours * DoubleStream.of(rates).sum()).isCloseTo(reacted, within(1e-3 * reacted));
    }

    @Test
    void theFullReportHasEveryTimeEvenOfAModelThatAsksForAStatistic() throws IOException {
        Reported reported = Reported.of(folder, Reported.LINE + "[TIMES]\nStatistic Averaged\n");

        assertThat(Reported.rows(reported.build("full", "from=1"), "Node results"))
                .containsExactly(
                        "1:00|J|90.00|100.00|10.00",
                        "1:00|R|0.00|100.00|-10.00",
                        "2:00|J|90.00|100.00|15.00",
                        "2:00|R|0.00|100.00|-15.00");
        assertThat(Stream.of("min", "max", "mean", "range")
                        .map(time -> Reported.rows(reported.build("links", "time=" + time), "Links")
                                .getFirst()
                                .split("\\|")[2]))
                // 5 L/s hold for the first hour and 10 for the second; 15 come only as the run ends.
                .containsExactly("5.00", "15.00", "7.50", "10.00");
    }
}

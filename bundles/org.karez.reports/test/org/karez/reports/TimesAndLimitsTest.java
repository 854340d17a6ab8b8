package org.karez.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.map.LimitLegends;
import org.karez.model.KarezFactory;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ServiceLimit;
import org.karez.model.Statistic;
import org.karez.model.geometry.Point;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.variables.Variables;

/** One junction, 10 m up, is fed through a pipe that loses nothing to speak of. */
class TimesAndLimitsTest {
    /**
     * The head is 100 m, but for 14 m in the 31st hour, when the pressure is 4 m. The run starts at 5 in the morning.
     */
    private static final String MODEL = """
            [JUNCTIONS]
            J 10 5
            [RESERVOIRS]
            R 100 Dip
            [PIPES]
            P R J 10 2000 140
            [PATTERNS]
            %sDip 0.14
            %s
            [COORDINATES]
            J 0 0
            R 100 300
            [TIMES]
            Duration 48
            Start ClockTime 5 am
            [OPTIONS]
            Units LPS
            """.formatted("Dip 1\n".repeat(30), "Dip 1\n".repeat(20));

    private Reported reported;
    private Network network;

    @BeforeEach
    void run(@TempDir Path folder) throws IOException {
        reported = Reported.of(folder, MODEL);
        network = reported.run().network();
    }

    private MapFigure map(String report, String... parameters) {
        return Networks.only(MapFigure.class, reported.build(report, parameters).blocks())
                .getFirst();
    }

    private static int colourOfJunction(MapFigure map) {
        return map.nodes().legend().colours()[map.nodes().classes()[0]];
    }

    @Test
    void peopleReadTheDayAndTheClockWhileCsvKeepsTheElapsedTime() throws IOException {
        Content history = reported.build("node-history", "nodes=J", "variables=pressure");
        assertThat(Reported.text(history, ReportFormat.TEXT))
                .contains("Day 2, 11:00")
                .doesNotContain("30:00");
        assertThat(Reported.text(history, ReportFormat.CSV)).contains("30:00").doesNotContain("Day 2");
    }

    @Test
    void aMinimumSaysWhenItOccurs() throws IOException {
        network.getTimes().setStartDate("2014-01-31");
        assertThat(Reported.text(reported.build("summary"), ReportFormat.TEXT))
                .contains("junction J at 2014-02-01 11:00");
        assertThat(reported.run()
                        .timeOfPressure(Statistic.MINIMUM, network.getNodes().getFirst()))
                .hasValue(30 * 3600);
        assertThat(map("map", "time=minimum").nodes().title()).isEqualTo("Pressure (m), minimum");
    }

    @Test
    void aTimeAsItIsShownCanBeTypedInAParameterAndInAQuery() {
        assertThat((double) map("map", "time=Day 2, 11:00").nodes().values()[0]).isCloseTo(4, within(0.01));
        assertThat(Reported.rows(
                        reported.build("nodes", "elements=type = \"junction\" and pressure at \"Day 2, 11:00\" < 5"),
                        ""))
                .hasSize(1);
    }

    @Test
    void theTicksOfAGraphFallOnRoundTimesOfDay() throws IOException {
        assertThat(Reported.text(reported.build("series", "elements=J"), ReportFormat.SVG))
                .contains(">Day 2<", ">Day 3<", ">12:00<")
                .doesNotContain(">24:00<");
    }

    @Test
    void aLowPressureIsTheSameRedOnTheMapAndInTheSummary() {
        assertThat(colourOfJunction(map("map", "time=30"))).isEqualTo(LimitLegends.VIOLATION);
        assertThat(colourOfJunction(map("summary"))).isEqualTo(LimitLegends.VIOLATION);
    }

    @Test
    void theMapAndTheSummaryFollowTheProjectsLimits() {
        assertThat(Reported.figure(reported.build("summary"), "Pressure compliance"))
                .isZero();
        ServiceLimit.MINIMUM_PRESSURE.set(network, 3);
        ServiceLimit.MAXIMUM_PRESSURE.set(network, 95);
        assertThat(Reported.figure(reported.build("summary"), "Pressure compliance"))
                .isEqualTo(100);
        assertThat(colourOfJunction(map("map", "time=30"))).isEqualTo(LimitLegends.MARGINAL);
    }

    @Test
    void aRangeOfPressuresIsNotJudgedByTheLimits() {
        assertThat(map("map", "time=range").nodes().legend().colours()).doesNotContain(LimitLegends.VIOLATION);
    }

    @Test
    void aSavedLegendComesBeforeTheLimits() {
        Legends.keep(network, Variables.PRESSURE, new Legend(new double[] {50}, new int[] {1, 2}, List.of()));
        assertThat(colourOfJunction(map("map", "time=30"))).isEqualTo(1);
    }

    @Test
    void aMeterLabelHasItsUnit() throws IOException {
        MapLabel label = KarezFactory.eINSTANCE.createMapLabel();
        label.setPosition(new Point(50, 150));
        label.setMeter(network.getNodes().getFirst());
        network.getMap().getLabels().add(label);
        assertThat(Reported.text(reported.build("map", "time=30", "contours=none"), ReportFormat.SVG))
                .contains(">4.00 m<");
    }
}

package org.karez.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ZoneKind;
import org.karez.model.topology.Zones;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.Outcome;

class ZonesReportTest {
    /** A pump feeds a high zone, and a PRV a low one, whose emitter passes 1 L/s for each root metre of its 25 m. */
    private static final String TWO_ZONES = """
        [JUNCTIONS]
        H1 0 0
        H2 0 10 Day
        L1 0 4 Day
        [RESERVOIRS]
        R 0
        [PIPES]
        P H1 H2 10 2000 140
        [PUMPS]
        Pump R H1 HEAD C
        [VALVES]
        V H2 L1 500 PRV 25
        [EMITTERS]
        L1 1
        [CURVES]
        C 40 60
        [PATTERNS]
        Day 1 0.5 1.5
        [TIMES]
        Duration 3
        [OPTIONS]
        Units LPS
        """;

    @TempDir
    Path folder;

    private static double sum(Content content, String label) {
        Table table = content.data().stream()
                .filter(each -> each.title().startsWith("Water balance"))
                .findFirst()
                .orElseThrow();
        int column = table.columns().stream().map(Column::label).toList().indexOf(label);
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> Math.abs(((Number) table.row(row).get(column)).doubleValue()))
                .sum();
    }

    @Test
    void zonesAreFoundAndBalancedAsTheirDemandsRequire() throws IOException {
        Content report = Reported.of(folder, TWO_ZONES).build("zones", "min-pressure=30");

        assertThat(Reported.rows(report, "Water balance"))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("Zone 1|19.00|9.00|0.00|10.00|0.00|0.00|5.00|")
                                .endsWith("1:00"),
                        row -> assertThat(row).startsWith("Zone 2|9.00|0.00|0.00|4.00|5.00|0.00|7.00|"),
                        row -> assertThat(row).startsWith("Outside the zones|19.00|19.00|"));
        assertThat(Reported.rows(report, "Boundary links"))
                .containsExactly(
                        "Zone 1|Pump|Pump|Reservoir R|19.00|0.00",
                        "Zone 1|V|PRV|Zone 2|0.00|9.00",
                        "Zone 2|V|PRV|Zone 1|9.00|0.00");
        assertThat(Reported.rows(report, "Pressure range").getLast())
                .startsWith("Zone 2|1|25.00|L1|")
                .endsWith("|25.00|L1|1|0");
    }

    /** The town's pumps switch between reporting times, so reporting times alone would not give the solver's totals. */
    @Test
    void theBalancesAddUpToTheSolversOwn() {
        Reported town = Reported.of(Reported.TOWN);
        Outcome.FlowBalance solver =
                town.run().outcome().orElseThrow().flowBalance().orElseThrow();

        Content report = town.build("zones");

        assertThat(sum(report, "Demand")).isCloseTo(solver.consumers(), within(1e-3));
        assertThat(sum(report, "Leakage")).isCloseTo(solver.leakage() + solver.emitters(), within(1e-3));
        assertThat(sum(report, "Imbalance")).isLessThan(1e-2);
    }

    @Test
    void keptDistrictsAreReportedAndCustomersInNoneAreNamed() throws IOException {
        Reported model = Reported.of(folder, TWO_ZONES);
        Network network = model.project().network();
        Zones.include(
                Zones.add(network, ZoneKind.DISTRICT, "Old town"),
                List.of(Networks.byId(network.getNodes()).get("L1")));

        Content report = model.build("zones");

        assertThat(Reported.rows(report, "Water balance of each district").getFirst())
                .startsWith("Old town|9.00|");
        assertThat(Reported.text(report, ReportFormat.TEXT)).contains("in no zone: 1 (H2)");
    }

    @Test
    void demandThatCannotArriveIsNotCounted() throws IOException {
        Content report = Reported.of(folder, TWO_ZONES.replace("L1 1\n", "") + "[STATUS]\nP Closed\n")
                .build("zones");

        assertThat(sum(report, "Demand")).isZero();
        assertThat(Reported.text(report, ReportFormat.TEXT)).contains("cut off at some time: 2");
    }
}

package org.karez.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.karez.io.inp.InpReader;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Reservoir;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.content.Block;

/** What a client must be told beside a study's figures. The expected values are closed forms. */
class WarningsTest {
    /** A trunk main carries 1000 L/s, and a thin branch 0.1 L/s. */
    private static Network trunkAndBranch() {
        return InpReader.read("a.inp", """
                [JUNCTIONS]
                City 0 1000
                Lane 0 0.1
                Hill 45 0.1
                [RESERVOIRS]
                R 50
                [PIPES]
                Trunk R City 1 2000 130
                Branch R Lane 1000 50 100
                Up R Hill 1 200 100
                [OPTIONS]
                Units LPS
                Accuracy 0.01
                """).network();
    }

    /** The tank holds 35.26 m3, which last K 58.8 minutes once the main is shut. */
    private static Network tankBehindAMain() {
        return InpReader.read("a.inp", """
                [JUNCTIONS]
                J 0 0
                K 0 10
                [RESERVOIRS]
                R 51
                [TANKS]
                T 50 1 0 2 6.7
                [PIPES]
                Main R J 1 1000 130
                JK J K 1 1000 130
                TK T K 1000 100 130
                [TIMES]
                Hydraulic Timestep 0:10
                [OPTIONS]
                Units LPS
                """).network();
    }

    private static List<String> texts(Asking asked) {
        return Networks.only(Block.Paragraph.class, asked.result().content().blocks()).stream()
                .map(Block.Paragraph::text)
                .toList();
    }

    @Test
    void aSmallFireFlowInALargeNetworkIsBalancedWhateverTheModelsAccuracy() {
        double loss = 10.667 * 1000 * Math.pow(0.0051 / 100, 1.852) / Math.pow(0.05, 4.871);
        List<Object> row = Asking.of("fire-flow", trunkAndBranch(), "junctions=Lane", "flow=5")
                .rows("Hydrants")
                .getFirst();
        assertThat((Double) row.get(2)).isCloseTo(50 - loss, within(0.5));
        assertThat(row.getLast()).isEqualTo("Fail");
    }

    @Test
    void fireFlowSaysThatHydrantsAreAssumedAndNamesTheJunctionsThatSetNoLimit() {
        assertThat(texts(Asking.of("fire-flow", trunkAndBranch())))
                .anyMatch(text -> text.contains("one is assumed"))
                .anyMatch(text -> text.endsWith("1 (Hill)."));
    }

    @Test
    void aShutdownSaysWhenATankRunsEmptyOrWouldSoonAfter() {
        Function<String, Asking> lasting = duration -> Asking.of(
                "shutdown", tankBehindAMain(), "links=Main", "valves=pipe-ends", "time=0", "duration=" + duration);
        assertThat(texts(lasting.apply("0:40"))).anyMatch(text -> text.endsWith("would run empty about 19 min later."));
        assertThat(texts(lasting.apply("2"))).anyMatch(text -> text.matches(".*runs empty at 0:58.*"));
    }

    @Test
    void comparedScenariosShowTheOverpressureOfARemedyAndIgnoreTrivialChanges() {
        Network network = trunkAndBranch();
        Scenarios.add(network, "Higher", null);
        Scenarios.enter(network, "Higher");
        ((Reservoir) Networks.byId(network.getNodes()).get("R")).setHead(90);
        for (String study : List.of("scenarios", "compare")) {
            assertThat(Asking.of(study, network).rows("Pressure compliance"))
                    .containsExactly(List.of("Base", 1.0, 0.0, 66.6), List.of("Higher", 0.0, 2.0, 33.3));
        }
        ((Reservoir) Networks.byId(network.getNodes()).get("R")).setHead(50);
        Asking.junction(network, "Hill").setElevation(35);
        Asking.junction(network, "Lane").setElevation(0.1);
        assertThat(texts(Asking.of("compare", network)))
                .anyMatch(text -> text.contains("less than 0.4 m") && text.contains("lower at none"));
    }

    /** At 3,000 m, rounding alone keeps the flow change of this network above 0.00001. */
    @Test
    void fireFlowAndAShutdownAreSolvedInAHighNetworkOfShortDeadEnds() {
        StringBuilder text = new StringBuilder("[RESERVOIRS]\nR 3050.123\n[OPTIONS]\nUNITS LPS\n");
        text.append("[JUNCTIONS]\nJ0 3000 200\n[PIPES]\nP0 R J0 500 500 100\n");
        for (int i = 1; i < 20; i++) {
            text.append(
                    "[JUNCTIONS]\nJ%d 3000 0\n[PIPES]\nP%d J%d J%d %d 200 140\n".formatted(i, i, i / 2, i, 1 + i % 7));
        }
        Network network = InpReader.read("a.inp", text.toString()).network();

        double loss = 10.667 * 500 * Math.pow(0.205 / 100, 1.852) / Math.pow(0.5, 4.871);

        assertThat((Double) Asking.of("fire-flow", network, "junctions=J0", "flow=5")
                        .rows("Hydrants")
                        .getFirst()
                        .get(2))
                .isCloseTo(50.123 - loss, within(0.05));
        assertThat(Asking.of("shutdown", network, "links=P19", "valves=pipe-ends", "time=0", "duration=1")
                        .rows("Valves to close"))
                .isNotEmpty();
        network.getHydraulics().setAccuracy(1e-5);
        assertThatThrownBy(() -> Asking.of("fire-flow", network, "junctions=J0").result())
                .hasMessageContaining("did not balance");
    }
}

package org.karez.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.karez.model.Network;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.Variable;

class RandomNetworksTest {
    /** A run that says it did not balance promises nothing, but no more than one in ten may say so. */
    @Property(seed = "7", tries = 300, shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void everyPeriodSatisfiesMassAndEnergyBalance(@ForAll long seed) {
        Network network = RandomNetwork.of(seed);
        assertThat(Validation.check(network)).isEmpty();
        Simulation simulation = new Simulation(network);
        try (ResultStore store = new ResultStore(Long.MAX_VALUE)) {
            Outcome outcome = simulation.run(store);
            Assume.that(isBalanced(outcome));
            assertThat(store.periodCount()).isEqualTo(7);
            Period period =
                    new Period(simulation.nodes().size(), simulation.links().size());
            for (int i = 0; i < store.periodCount(); i++) {
                store.read(i, period);
                new Physics(simulation, period).assertMassBalance();
                new Physics(simulation, period).assertEnergyBalance();
                for (float quality : period.column(Variable.QUALITY)) {
                    assertThat(quality).isBetween(0f, 1.000001f);
                }
            }
            assertThat(outcome.flowBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-3));
            assertThat(outcome.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void nearlyEveryRandomNetworkBalances() {
        long balanced = IntStream.range(0, 200)
                .filter(seed -> isBalanced(new Simulation(RandomNetwork.of(seed)).run(new RunListener() {})))
                .count();
        assertThat(balanced).isGreaterThanOrEqualTo(180);
    }

    @Test
    void runsOfOneSimulationOnSeveralThreadsAgreeToTheBit() {
        Simulation simulation = new Simulation(RandomNetwork.of(11));
        List<List<Float>> runs = IntStream.range(0, 8)
                .parallel()
                .mapToObj(run -> heads(simulation))
                .toList();
        assertThat(runs.get(0)).isNotEmpty();
        assertThat(runs).containsOnly(runs.get(0));
    }

    @Test
    void everyFaultHasItsTexts() {
        for (RunFault fault : RunFault.values()) {
            Problem problem = fault.error(1, 2, 3, 4, 5, 6);
            assertThat(problem.cause() + problem.remedy()).endsWith(".").doesNotContain("{");
        }
    }

    private static boolean isBalanced(Outcome outcome) {
        return outcome.problems().stream().noneMatch(problem -> problem.code() == 1 || problem.code() == 2);
    }

    private static List<Float> heads(Simulation simulation) {
        List<Float> heads = new ArrayList<>();
        simulation.run(new RunListener() {
            @Override
            public void state(NetworkState state) {
                IntStream.range(0, simulation.nodes().size()).forEach(node -> heads.add(state.head(node)));
            }
        });
        return heads;
    }
}

package org.karez.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.karez.builder.repair.Doubt;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.repair.DoubtKind;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;

class RoundTripTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    /** The planted truth is the model that the layers were made from. */
    @ParameterizedTest
    @MethodSource("seeds")
    void untidyLayersGiveTheOriginalPressuresWithinATenthOfAMetre(long seed) throws IOException {
        UntidyTown town = new UntidyTown(seed, folder);
        Network built = town.build(folder);

        Map<Node, Double> found = Layers.pressures(built);
        Layers.pressures(town.truth).forEach((node, pressure) -> {
            if (node instanceof Junction junction && Demands.total(junction) > 0) {
                Node twin = built.getNodes().stream()
                        .min(Comparator.comparingDouble(
                                each -> each.getPosition().distanceTo(node.getPosition())))
                        .orElseThrow();
                assertThat(found.get(twin)).as("at %s", node.getPosition()).isCloseTo(pressure, within(0.1));
            }
        });
        assertThat(built.getLinks()).hasSameSizeAs(town.truth.getLinks());
        assertThat(totalDemand(built)).isCloseTo(totalDemand(town.truth), within(1e-6));
        assertThat(DoubtFinder.in(built)).extracting(Doubt::kind).containsExactly(DoubtKind.DIRECTION);
    }

    private static double totalDemand(Network network) {
        return Networks.only(Junction.class, network.getNodes()).stream()
                .mapToDouble(Demands::total)
                .sum();
    }
}

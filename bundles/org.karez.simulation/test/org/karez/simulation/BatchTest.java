package org.karez.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;

class BatchTest {
    private static final int VARIANTS = 19;

    /** Each variant has other demands, roughness and closed links, and ends at another time. */
    private record Shaken(Simulation simulation, int index, List<Object> read) implements Variation {
        @Override
        public void prepare(Variant variant) {
            Random random = new Random(index);
            variant.scaleDemands(junction -> random.nextDouble(0.5, 1.5));
            if (index % 2 == 0) {
                variant.scaleRoughness(link -> random.nextDouble(0.8, 1.2));
            }
            if (index % 3 == 0) {
                variant.isolate(random.nextInt(simulation.links().size()));
            }
            variant.draw(random.nextInt(simulation.junctionCount()), index % 4);
        }

        @Override
        public Next solved(Variant variant) {
            read.add(variant.time());
            IntStream.range(0, simulation.nodes().size()).forEach(node -> read.add(variant.head(node)));
            IntStream.range(0, simulation.links().size()).forEach(link -> read.add(variant.flow(link)));
            return variant.time() > 1000L * index ? Next.STOP : Next.LATER;
        }

        @Override
        public void failed(Problem problem) {
            read.add(problem.cause());
        }
    }

    private static List<List<Object>> run(Simulation simulation, int threads, Batch.Vectors vectors) {
        List<List<Object>> read =
                Stream.<List<Object>>generate(ArrayList::new).limit(VARIANTS).toList();
        new Batch(simulation, threads, vectors)
                .run(VARIANTS, index -> new Shaken(simulation, index, read.get(index)), () -> false, ended -> {});
        return read;
    }

    @Test
    void lanesAgreeToTheBitWithRunsAlone() {
        assertThat(Batch.hasVectors()).isTrue();
        for (int seed = 0; seed < 25; seed++) {
            Simulation simulation = new Simulation(RandomNetwork.of(seed));
            List<List<Object>> alone = IntStream.range(0, VARIANTS)
                    .mapToObj(index -> new Shaken(simulation, index, new ArrayList<>()))
                    .map(each -> {
                        new Batch(simulation).runAlone(each, () -> false);
                        return each.read();
                    })
                    .toList();

            assertThat(alone).noneMatch(List::isEmpty);
            assertThat(run(simulation, 2, Batch.Vectors.ALWAYS))
                    .as("seed %d", seed)
                    .isEqualTo(alone);
            assertThat(run(simulation, 1, Batch.Vectors.NEVER))
                    .as("seed %d", seed)
                    .isEqualTo(alone);
        }
    }

    @Test
    void aVariantGivesTheNumbersOfAModelEditedInTheSameWay() {
        Network edited = RandomNetwork.of(5);
        Networks.only(Junction.class, edited.getNodes())
                .forEach(junction ->
                        junction.getDemands().forEach(demand -> demand.setBaseFlow(2 * demand.getBaseFlow())));
        Networks.only(Pipe.class, edited.getLinks()).forEach(pipe -> pipe.setRoughness(pipe.getRoughness() / 2));
        List<Float> expected = new ArrayList<>();
        new Simulation(edited).run(new RunListener() {
            @Override
            public void state(NetworkState state) {
                expected.add(state.head(2));
            }
        });
        List<Float> heads = new ArrayList<>();

        new Batch(new Simulation(RandomNetwork.of(5)))
                .runAlone(
                        new Variation() {
                            @Override
                            public void prepare(Variant variant) {
                                variant.scaleDemands(junction -> 2);
                                variant.scaleRoughness(link -> 0.5);
                            }

                            @Override
                            public Next solved(Variant variant) {
                                heads.add((float) (variant.head(2) / 0.3048));
                                return Next.LATER;
                            }

                            @Override
                            public void failed(Problem problem) {
                                throw new AssertionError(problem);
                            }
                        },
                        () -> false);

        assertThat(heads).hasSizeGreaterThan(6).isEqualTo(expected);
    }

    @Test
    void aBatchCanBeCancelled() {
        Simulation simulation = new Simulation(RandomNetwork.of(1));
        AtomicInteger ended = new AtomicInteger();

        assertThatThrownBy(() -> new Batch(simulation)
                        .run(
                                1_000_000,
                                index -> new Shaken(simulation, index, new ArrayList<>()),
                                () -> ended.get() > 10,
                                ended::set))
                .isInstanceOf(CancellationException.class);
        assertThat(ended.get()).isLessThan(100);
    }
}

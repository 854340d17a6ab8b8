package org.karez.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Reservoir;
import org.karez.model.problem.Problem;

/**
 * What only large networks reach: elimination in blocks, in panels and in vector lanes, and hydraulics on a thread
 * of their own. The heads of a grid are chosen first, and its demands follow by the manual's Hazen-Williams formula.
 * Multiplying all demands by s then multiplies every head loss by s^1.852.
 */
class LargeNetworkTest {
    /** More junctions than one block of the elimination has rows. */
    private static final int SIDE = 95;

    private static final double SOURCE_HEAD = 300;
    private static final List<Double> HOURLY_FACTORS = List.of(1.0, 1.4, 0.7);

    /** More than the widest vector has lanes, and no multiple of any width. */
    private static final int VARIANTS = 11;

    /** From the source to each junction, in feet. */
    private final double[] headLoss = new double[SIDE * SIDE];

    private final Network network = Networks.create();
    private final Simulation simulation = new Simulation(grid());

    private Network grid() {
        network.getHydraulics().setFlowUnits(FlowUnits.CFS);
        network.getHydraulics().setAccuracy(1e-5);
        network.getTimes().setDuration(3600L * (HOURLY_FACTORS.size() - 1));
        Pattern pattern = eINSTANCE.createPattern();
        pattern.setId("Day");
        pattern.getMultipliers().addAll(HOURLY_FACTORS);
        network.getPatterns().add(pattern);
        Random random = new Random(1);
        List<Node> nodes = network.getNodes();
        for (int i = 0; i < headLoss.length; i++) {
            int streets = i / SIDE + i % SIDE;
            headLoss[i] = 1 + 0.5 * streets + random.nextDouble(0.2);
            Junction junction = eINSTANCE.createJunction();
            junction.setId("J" + i);
            junction.getDemands().add(eINSTANCE.createDemand());
            junction.getDemands().getFirst().setPattern(pattern);
            nodes.add(junction);
            if (i % SIDE > 0) {
                join(nodes.get(i - 1), junction, headLoss[i] - headLoss[i - 1], random);
            }
            if (i >= SIDE) {
                join(nodes.get(i - SIDE), junction, headLoss[i] - headLoss[i - SIDE], random);
            }
        }
        Reservoir source = eINSTANCE.createReservoir();
        source.setId("Source");
        source.setHead(SOURCE_HEAD);
        nodes.add(source);
        join(source, nodes.getFirst(), headLoss[0], random);
        return network;
    }

    /** h = 4.727 L q^1.852 / (C^1.852 d^4.871), in feet and cubic feet per second. */
    private void join(Node from, Node to, double loss, Random random) {
        Pipe pipe = eINSTANCE.createPipe();
        pipe.setId("P" + network.getLinks().size());
        pipe.setFrom(from);
        pipe.setTo(to);
        pipe.setLength(random.nextDouble(200, 600));
        pipe.setDiameter(random.nextDouble(6, 12));
        pipe.setRoughness(120);
        network.getLinks().add(pipe);
        double flow =
                120 * Math.pow(loss * Math.pow(pipe.getDiameter() / 12, 4.871) / (4.727 * pipe.getLength()), 1 / 1.852);
        addDemand(from, -flow);
        addDemand(to, flow);
    }

    private static void addDemand(Node node, double flow) {
        if (node instanceof Junction junction) {
            junction.getDemands()
                    .getFirst()
                    .setBaseFlow(junction.getDemands().getFirst().getBaseFlow() + flow);
        }
    }

    private void assertClosedForm(List<double[]> hourlyHeads, double scale) {
        assertThat(hourlyHeads).hasSameSizeAs(HOURLY_FACTORS);
        for (int hour = 0; hour < hourlyHeads.size(); hour++) {
            double factor = Math.pow(scale * HOURLY_FACTORS.get(hour), 1.852);
            double[] heads = hourlyHeads.get(hour);
            assertThat(IntStream.range(0, headLoss.length)
                            .mapToDouble(node -> Math.abs(heads[node] - (SOURCE_HEAD - factor * headLoss[node])))
                            .max()
                            .orElseThrow())
                    .as("the largest error in head, in hour %d at %s times the demand", hour, scale)
                    .isCloseTo(0, within(1e-3));
        }
    }

    private record Scaled(double scale, List<double[]> heads) implements Variation {
        @Override
        public void prepare(Variant variant) {
            variant.scaleDemands(junction -> scale);
        }

        @Override
        public Next solved(Variant variant) {
            heads.add(IntStream.range(0, SIDE * SIDE).mapToDouble(variant::head).toArray());
            return Next.LATER;
        }

        @Override
        public void failed(Problem problem) {
            throw new AssertionError(problem);
        }
    }

    private List<Scaled> batch(Batch.Vectors vectors) {
        List<Scaled> variants = IntStream.range(0, VARIANTS)
                .mapToObj(index -> new Scaled(0.5 + 0.07 * index, new ArrayList<>()))
                .toList();
        new Batch(simulation, 1, vectors).run(VARIANTS, variants::get, () -> false, ended -> {});
        return variants;
    }

    @Test
    void vectorLanesGiveTheClosedFormAndTheSameBitsAsPanels() {
        assertThat(Batch.hasVectors()).isTrue();
        List<Scaled> inLanes = batch(Batch.Vectors.ALWAYS);
        List<Scaled> alone = batch(Batch.Vectors.NEVER);

        for (int index = 0; index < VARIANTS; index++) {
            assertClosedForm(inLanes.get(index).heads(), inLanes.get(index).scale());
            assertThat(inLanes.get(index).heads())
                    .containsExactlyElementsOf(alone.get(index).heads());
        }
    }

    @Test
    void hydraulicsThatRunAheadGiveTheClosedFormInOrderOnTheCallersThread() {
        List<double[]> heads = new ArrayList<>();
        Thread caller = Thread.currentThread();
        simulation.orderAhead();

        Outcome outcome = simulation.runAhead(new RunListener() {
            @Override
            public void state(NetworkState state) {
                assertThat(Thread.currentThread()).isSameAs(caller);
                heads.add(IntStream.range(0, headLoss.length)
                        .mapToDouble(state::head)
                        .toArray());
            }
        });

        assertThat(outcome.failed()).isFalse();
        assertClosedForm(heads, 1);
    }

    @Test
    void aListenersFailureEndsARunWhoseHydraulicsAreAhead() {
        RuntimeException failure = new IllegalStateException("The disk is full");

        assertThatThrownBy(() -> simulation.runAhead(new RunListener() {
                    @Override
                    public void state(NetworkState state) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }
}

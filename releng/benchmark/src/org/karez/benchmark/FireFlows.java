package org.karez.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.simulation.Simulation;
import org.karez.studies.builtin.FlowSearch;

/** The fire-flow study of a whole network in US units, beside the same search on one native EPANET. */
public final class FireFlows {
    private static final double REQUIRED = 1000;
    private static final double LEAST_PRESSURE = 20;
    private static final int ROUNDS = 3;

    private FireFlows() {}

    /** Arguments: EPANET's library, and the network. */
    public static void main(String[] arguments) {
        NativeEngine.Toolkit toolkit = NativeEngine.Toolkit.load(Path.of(arguments[0]));
        Path model = Path.of(arguments[1]);
        Network network = Project.open(model).network();
        List<Node> nodes = new Simulation(network).nodes();
        int[] hydrants = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i) instanceof Junction junction
                        && junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() > 0))
                .toArray();
        double[][] seconds = new double[3][ROUNDS];
        double[] ofEpanet = {};
        Map<Object, List<Object>> ofKarez = Map.of();
        for (int round = -1; round < ROUNDS; round++) {
            long start = System.nanoTime();
            ofKarez = StudyChecks.rows(
                    StudyChecks.study("fire-flow", network, "flow=1000", "hydrant-pressure=20", "network-pressure=20"),
                    "Hydrants");
            if (round >= 0) {
                long middle = System.nanoTime();
                ofEpanet = search(toolkit, model, hydrants);
                seconds[0][round] = (double) (System.nanoTime() - middle) / 1e9;
                seconds[1][round] = (double) (middle - start) / 1e9;
                seconds[2][round] = (double) Programs.time(
                                System.getProperty("karez.launcher"), "study", "fire-flow", model, "--format", "csv")
                        / 1e9;
            }
        }
        int agreeing = 0;
        for (int i = 0; i < hydrants.length; i++) {
            agreeing += ofKarez.get(nodes.get(hydrants[i]).getId()).get(3) instanceof Double flow
                            && Math.abs(flow - ofEpanet[i]) <= REQUIRED / 100
                    ? 1
                    : 0;
        }
        double[] median = Stream.of(seconds).mapToDouble(Programs::median).toArray();
        System.out.printf(
                Locale.ROOT,
                "Warm: %.1f (%.2f / %.2f s). From a cold start: %.1f (%.2f s). %d of %d hydrants "
                        + "agree within 1%% of the required flow.%n",
                median[0] / median[1],
                median[0],
                median[1],
                median[0] / median[2],
                median[2],
                agreeing,
                hydrants.length);
    }

    /** Each hydrant begins from the statuses with no fire. */
    private static double[] search(NativeEngine.Toolkit toolkit, Path model, int[] hydrants) {
        try (NativeProject epanet = new NativeProject(toolkit, model, 0)) {
            List<DoubleConsumer> draws =
                    IntStream.of(hydrants).mapToObj(epanet::hydrant).toList();
            double[] idle = epanet.run(NativeProject.PRESSURE).get(0L);
            int[] guarded = IntStream.of(hydrants)
                    .filter(node -> idle[node] >= LEAST_PRESSURE)
                    .toArray();
            toolkit.openH(epanet.project);
            return IntStream.range(0, hydrants.length)
                    .mapToDouble(i -> {
                        toolkit.initH(epanet.project, 0);
                        FlowSearch search = new FlowSearch(REQUIRED, 5 * REQUIRED, margin(idle, hydrants[i], guarded));
                        do {
                            draws.get(i).accept(search.next());
                            epanet.solve();
                        } while (search.take(margin(epanet.nodeValues(NativeProject.PRESSURE), hydrants[i], guarded)));
                        draws.get(i).accept(0);
                        return search.available();
                    })
                    .toArray();
        }
    }

    private static double margin(double[] pressures, int hydrant, int[] guarded) {
        double lowest = pressures[hydrant];
        for (int node : guarded) {
            lowest = Math.min(lowest, pressures[node]);
        }
        return lowest - LEAST_PRESSURE;
    }
}

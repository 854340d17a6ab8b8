package org.karez.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.Batch;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;

/** Many variants of a network's demands: the batch engine beside {@code variants.c} on native EPANET. */
public final class Variants {
    private static final int ROUNDS = 5;

    private Variants() {}

    /** Arguments: the compiled C program, and the folder of networks. */
    public static void main(String[] arguments) throws IOException {
        System.out.println("| Variants | One core (EPANET's ms / Karez's ms) | Two cores over one | Without "
                + "vectors | Mean lowest pressure, EPANET / Karez |");
        compare(arguments[0], Path.of(arguments[1], "parity/Net6.inp"), 0, 1000);
        compare(arguments[0], Path.of(arguments[1], "parity/L-Town.inp"), 86_400, 256);
    }

    private static void compare(String program, Path model, long duration, int count) throws IOException {
        Network network = Project.open(model).network();
        network.getTimes().setDuration(duration);
        Simulation simulation = new Simulation(network);
        List<Batch> batches = List.of(
                new Batch(simulation, 1, Batch.Vectors.ALWAYS),
                new Batch(simulation, 2, Batch.Vectors.ALWAYS),
                new Batch(simulation, 1, Batch.Vectors.NEVER));
        double[][] times = new double[batches.size() + 1][ROUNDS];
        double[] lowest = new double[count];
        String[] answer = {};
        for (long end = System.nanoTime() + 4_000_000_000L; System.nanoTime() < end; ) {
            run(batches.getFirst(), lowest);
        }
        for (int round = 0; round < ROUNDS; round++) {
            answer = Programs.output(program, model, duration, count).strip().split(" ", -1);
            times[0][round] = Double.parseDouble(answer[0]);
            for (int i = 0; i < batches.size(); i++) {
                long start = System.nanoTime();
                run(batches.get(i), lowest);
                times[i + 1][round] = (double) (System.nanoTime() - start);
            }
        }
        double[] median = Stream.of(times).mapToDouble(Programs::median).toArray();
        System.out.printf(
                Locale.ROOT,
                "| %d of %s | %.1f (%.0f / %.0f) | %.2f | %.1f | %s / %.6f |%n",
                count,
                model.getFileName(),
                median[0] / median[1],
                median[0] / 1e6,
                median[1] / 1e6,
                median[1] / median[2],
                median[0] / median[3],
                answer[1],
                DoubleStream.of(lowest).average().orElseThrow());
    }

    /** Like EPANET, which keeps the flows of one variant for the next, a steady variant starts from a solution. */
    private static void run(Batch batch, double[] lowest) {
        Simulation simulation = batch.simulation();
        Variant origin = simulation.times().duration() == 0
                ? batch.runAlone(new Demands(simulation, null, 0, lowest), () -> false)
                : null;
        batch.run(lowest.length, index -> new Demands(simulation, origin, index, lowest), () -> false, ended -> {});
    }

    private record Demands(Simulation simulation, Variant origin, int index, double[] lowest) implements Variation {
        @Override
        public void prepare(Variant variant) {
            variant.continueFrom(origin);
            variant.scaleDemands(junction -> 0.8 + 0.4 * (((index * 40503 + junction) * 0x9e3779b1) >>> 8) / (1 << 24));
        }

        @Override
        public Next solved(Variant variant) {
            if (variant.time() >= simulation.times().duration()) {
                double least = Double.POSITIVE_INFINITY;
                for (int junction = 0; junction < simulation.junctionCount(); junction++) {
                    double pressure = variant.pressure(junction);
                    least = pressure < least ? pressure : least;
                }
                lowest[index] = least;
            }
            return Next.LATER;
        }

        @Override
        public void failed(Problem problem) {
            throw new ProblemException(problem);
        }
    }
}

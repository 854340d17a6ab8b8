package org.karez.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.karez.io.Project;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** The time of one iteration on 100,000 pipes and on 1,000,000, in a heap of 3 GB. */
public final class Scaling {
    private Scaling() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path city = Districts.write(1_000_000, folder.resolve("city.inp"));
        compare("Districts, 24 h", Districts.write(100_000, folder.resolve("town.inp")), city, 5);
        compare(
                "One full grid, steady",
                StreetGrid.write(100_000, folder.resolve("100k.inp")),
                StreetGrid.write(1_000_000, folder.resolve("1m.inp")),
                1);
        long whole = Programs.time(
                "env",
                "KAREZ_JAVA_OPTS=-Xmx3g",
                System.getProperty("karez.launcher"),
                "run",
                city,
                folder.resolve("city.rpt"),
                "/dev/null");
        System.out.printf(Locale.ROOT, "The whole run of the larger districts takes %.1f s%n", (double) whole / 1e9);
    }

    private static void compare(String name, Path small, Path large, int rounds) {
        double ofSmall = milliseconds(small, 5);
        double ofLarge = milliseconds(large, rounds);
        System.out.printf(
                Locale.ROOT, "| %s | %.1f ms | %.1f ms | %.1f |%n", name, ofSmall, ofLarge, ofLarge / ofSmall);
    }

    /** The equations are ordered before the clock starts. */
    private static double milliseconds(Path model, int rounds) {
        Simulation simulation = new Simulation(Project.open(model).network());
        RunListener deaf = new RunListener() {};
        simulation.start(deaf, false);
        double[] times = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            long trials = simulation.run(deaf).trials();
            times[round] = (double) (System.nanoTime() - start) / 1e6 / (double) trials;
        }
        return Programs.median(times);
    }
}

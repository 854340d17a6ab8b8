package org.karez.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.karez.io.Project;

/** Times the loading and checking of an input file of 100,000 pipes and of one of 1,000,000, in a heap of 2 GB. */
public final class Loading {
    private static final int ROUNDS = 5;

    private interface Load {
        void run(Path file) throws IOException, InterruptedException;
    }

    private Loading() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        List<Path> files = List.of(
                StreetGrid.write(100_000, folder.resolve("100k.inp")),
                StreetGrid.write(1_000_000, folder.resolve("1m.inp")));
        compare("karez check", files, Loading::check);
        compare("Warm", files, file -> require(Project.open(file).canRun(), file));
    }

    private static void compare(String name, List<Path> files, Load load) throws IOException, InterruptedException {
        double[][] seconds = new double[files.size()][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int size = 0; size < files.size(); size++) {
                System.gc();
                long start = System.nanoTime();
                load.run(files.get(size));
                // The first round only warms up, and the second overwrites it.
                seconds[size][Math.max(round, 0)] = (double) (System.nanoTime() - start) / 1e9;
            }
        }
        Stream.of(seconds).forEach(Arrays::sort);
        double small = seconds[0][ROUNDS / 2];
        double large = seconds[1][ROUNDS / 2];
        System.out.printf(Locale.ROOT, "| %s | %.2f s | %.2f s | %.1f |%n", name, small, large, large / small);
    }

    private static void check(Path file) throws IOException, InterruptedException {
        ProcessBuilder check = new ProcessBuilder(System.getProperty("karez.launcher"), "check", file.toString());
        check.environment().put("KAREZ_JAVA_OPTS", "-Xmx2g");
        require(check.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0, file);
    }

    private static void require(boolean loaded, Path file) {
        if (!loaded) {
            throw new IllegalStateException(file + " did not load");
        }
    }
}

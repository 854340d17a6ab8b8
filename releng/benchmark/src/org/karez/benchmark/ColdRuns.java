package org.karez.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The start of the command line beside that of Java, and a run of many tiny steps beside EPANET's. */
public final class ColdRuns {
    private static final int ROUNDS = 21;

    private ColdRuns() {}

    /** Arguments: EPANET's library, the tutorial, and a model of which six hours are run. */
    public static void main(String[] arguments) throws IOException {
        String launcher = System.getProperty("karez.launcher");
        double[] ofJava = new double[ROUNDS];
        double[] ofKarez = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ofJava[round] =
                    (double) Programs.time(Path.of(System.getProperty("java.home"), "bin/java"), "-version") / 1e6;
            ofKarez[round] = (double) Programs.time(launcher, "run", arguments[1]) / 1e6;
        }
        double java = Programs.median(ofJava);
        double karez = Programs.median(ofKarez);
        System.out.printf(
                Locale.ROOT, "The tutorial over java -version: %.1f (%.0f / %.0f ms)%n", karez / java, karez, java);

        Path folder = Files.createTempDirectory("karez-benchmark");
        Path model = folder.resolve("a.inp");
        Path report = folder.resolve("a.rpt");
        Path results = folder.resolve("a.out");
        Files.writeString(
                model,
                Files.readString(Path.of(arguments[2]), StandardCharsets.ISO_8859_1)
                        .replaceFirst("(?im)^\\s*duration.*", "DURATION 6"),
                StandardCharsets.ISO_8859_1);
        NativeEngine.Toolkit toolkit = NativeEngine.Toolkit.load(Path.of(arguments[0]));
        long start = System.nanoTime();
        if (!NativeEngine.run(toolkit, model, report, results)) {
            throw new IllegalStateException("EPANET failed");
        }
        double epanet = (double) (System.nanoTime() - start) / 1e9;
        double own = (double) Programs.time(launcher, "run", model, report, results) / 1e9;
        System.out.printf(Locale.ROOT, "Six hours: %.2f (%.1f / %.1f s)%n", epanet / own, epanet, own);
        for (Path file : List.of(model, report, results, folder)) {
            Files.delete(file);
        }
    }
}

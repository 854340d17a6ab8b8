package org.karez.benchmark;

import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Prints, for each network and each kind of work, EPANET's time over Karez's. Above 1, Karez is the faster. */
public final class Benchmark {
    private static final List<String> SPEED_SET = List.of(
            "parity/Net6.inp",
            "parity/L-Town.inp",
            "parity/C-Town.inp",
            "parity/BIWS.inp",
            "parity/Micropolis.inp",
            "parity/epanet-rs_benchmark.inp",
            "hard/PacificCity.inp");
    private static final int ROUNDS = 5;
    private static final long WARM_UP_NANOS = 1_500_000_000;

    /** Median nanoseconds. */
    private record Timing(long epanet, long karez) {
        double ratio() {
            return (double) epanet / (double) karez;
        }

        String cell() {
            return String.format(
                    Locale.ROOT, "%.2f (%.0f / %.0f)", ratio(), (double) epanet / 1e6, (double) karez / 1e6);
        }
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2 || !Stream.of(arguments).map(Path::of).allMatch(Files::exists)) {
            System.err.println("Usage: releng/benchmark/run LIBEPANET2 (NETWORKS_FOLDER | NETWORK.inp...)");
            System.exit(2);
        }
        NativeEngine.Toolkit toolkit = NativeEngine.Toolkit.load(Path.of(arguments[0]));
        IntByReference version = new IntByReference();
        toolkit.getversion(version);
        System.out.printf(
                "EPANET %d, Java %s. Ratio (EPANET's ms / Karez's ms), medians of %d.%n%n",
                version.getValue(), Runtime.version(), ROUNDS);
        System.out.println("| Network | Parsing | Hydraulics | Quality | Whole process | Iterations, EPANET / Karez |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        List<List<Timing>> rows = new ArrayList<>();
        for (Path model : models(arguments)) {
            rows.add(measure(toolkit, model));
        }
        StringBuilder means = new StringBuilder("| Geometric mean |");
        for (int work = 0; work < rows.get(0).size(); work++) {
            double logs = 0;
            for (List<Timing> row : rows) {
                logs += Math.log(row.get(work).ratio());
            }
            means.append(String.format(Locale.ROOT, " %.2f |", Math.exp(logs / rows.size())));
        }
        System.out.println(means + " |");
    }

    private static List<Path> models(String[] arguments) {
        return Stream.of(arguments)
                .skip(1)
                .map(Path::of)
                .flatMap(path -> Files.isDirectory(path) ? SPEED_SET.stream().map(path::resolve) : Stream.of(path))
                .toList();
    }

    private static List<Timing> measure(NativeEngine.Toolkit toolkit, Path model) throws IOException {
        Path scratch = Files.createTempDirectory("karez-benchmark");
        try (Engine epanet = new NativeEngine(toolkit, model, scratch);
                Engine karez = new KarezEngine(model, scratch)) {
            List<Timing> row = List.of(
                    alternate(epanet, karez, Engine::parse),
                    alternate(epanet, karez, Engine::hydraulics),
                    alternate(epanet, karez, Engine::quality),
                    alternate(
                            epanet,
                            karez,
                            engine -> engine.wholeProcess(scratch.resolve("a.rpt"), scratch.resolve("a.out"))));
            System.out.printf(
                    "| %s | %s | %d / %d |%n",
                    model.getFileName().toString().replace(".inp", ""),
                    String.join(" | ", row.stream().map(Timing::cell).toList()),
                    epanet.iterations(),
                    karez.iterations());
            return row;
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(scratch);
        }
    }

    /** The two take turns, so that whatever else the machine does weighs on both. */
    private static Timing alternate(Engine epanet, Engine karez, ToLongFunction<Engine> work) {
        long warm = 0;
        while (warm < WARM_UP_NANOS) {
            warm += work.applyAsLong(karez);
        }
        long[] ofEpanet = new long[ROUNDS];
        long[] ofKarez = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ofEpanet[round] = work.applyAsLong(epanet);
            ofKarez[round] = work.applyAsLong(karez);
        }
        Arrays.sort(ofEpanet);
        Arrays.sort(ofKarez);
        return new Timing(ofEpanet[ROUNDS / 2], ofKarez[ROUNDS / 2]);
    }
}

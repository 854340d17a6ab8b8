package org.karez.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times {@code karez build} on layers of 10,000 and of 100,000 pipes, each with three customers, in a heap of 2 GB. */
public final class Building {
    private static final int ROUNDS = 3;
    private static final int BLOCK = 100;
    private static final int BLOCKS_IN_A_MAIN = 10;
    private static final int CELL = 25;

    private Building() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Path> folders =
                List.of(write(10_000, Path.of(arguments[0], "10k")), write(100_000, Path.of(arguments[0], "100k")));
        double[][] seconds = new double[folders.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int size = 0; size < folders.size(); size++) {
                long start = System.nanoTime();
                build(folders.get(size));
                seconds[size][round] = (double) (System.nanoTime() - start) / 1e9;
            }
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        double small = seconds[0][ROUNDS / 2];
        double large = seconds[1][ROUNDS / 2];
        System.out.printf(Locale.ROOT, "| karez build | %.1f s | %.1f s | %.1f |%n", small, large, large / small);
    }

    private static void build(Path folder) throws IOException, InterruptedException {
        ProcessBuilder build = new ProcessBuilder(
                System.getProperty("karez.launcher"),
                "build",
                "city.karez",
                "--force",
                "--from-crs",
                "32633",
                "--pipes",
                "mains.csv",
                "--valves",
                "valves.csv",
                "--reservoirs",
                "works.csv",
                "--customers",
                "customers.csv",
                "--elevation",
                "terrain.asc");
        build.environment().put("KAREZ_JAVA_OPTS", "-Xmx2g");
        if (build.directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("report.txt").toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException("The build in " + folder + " failed");
        }
    }

    /** Long mains run east with no vertex at their tees. The streets between them end up to 0.2 m short or long. */
    private static Path write(int pipes, Path folder) throws IOException {
        Files.createDirectories(folder);
        int side = (int) Math.ceil(Math.sqrt(pipes / 2.0));
        Random random = new Random(1);
        try (PrintWriter mains = open(folder, "mains.csv", "id,size,material,laid,wkt");
                PrintWriter valves = open(folder, "valves.csv", "id,x,y");
                PrintWriter customers = open(folder, "customers.csv", "account,x,y,Use (m3/month),category")) {
            for (int block = 0; block < (side + 1) * (side + 1); block++) {
                int column = block % (side + 1);
                double x = 400_000 + BLOCK * column;
                double y = 5_000_000 + BLOCK * Math.floorDiv(block, side + 1);
                String line = "%s%d,DN%d,%s,%d,\"LINESTRING(%.2f %.2f,%.2f %.2f)\"%n";
                if (column % BLOCKS_IN_A_MAIN == 0 && column < side) {
                    mains.printf(
                            Locale.ROOT,
                            line,
                            "M",
                            block,
                            300,
                            "DI",
                            1990,
                            x,
                            y,
                            x + BLOCK * Math.min(BLOCKS_IN_A_MAIN, side - column),
                            y);
                }
                if (block < side * (side + 1)) {
                    mains.printf(
                            Locale.ROOT,
                            line,
                            "S",
                            block,
                            150,
                            "CI",
                            1950 + random.nextInt(60),
                            x,
                            y + random.nextDouble(-0.2, 0.2),
                            x,
                            y + BLOCK + random.nextDouble(-0.2, 0.2));
                    valves.printf(Locale.ROOT, "V%d,%.2f,%.2f%n", block, x, y + 5);
                }
            }
            for (int i = 0; i < 3 * pipes; i++) {
                customers.printf(
                        Locale.ROOT,
                        "A%d,%.1f,%.1f,%d,Residential%n",
                        i,
                        400_000 + random.nextDouble(side * BLOCK),
                        5_000_000 + random.nextDouble(side * BLOCK),
                        2 + random.nextInt(9));
            }
        }
        Files.writeString(folder.resolve("works.csv"), "id,head,x,y\nWorks,150,400000,5000000\n");
        writeTerrain(folder, side * BLOCK / CELL + 2);
        return folder;
    }

    private static void writeTerrain(Path folder, int cells) throws IOException {
        String header =
                "ncols " + cells + "\nnrows " + cells + "\nxllcorner 399975\nyllcorner 4999975\ncellsize " + CELL;
        try (PrintWriter terrain = open(folder, "terrain.asc", header)) {
            for (int cell = 0; cell < cells * cells; cell++) {
                terrain.print(50 + cell % cells / 40 + cell / cells / 60);
                terrain.print(cell % cells == cells - 1 ? '\n' : ' ');
            }
        }
    }

    private static PrintWriter open(Path folder, String name, String firstLine) throws IOException {
        PrintWriter writer = new PrintWriter(Files.newBufferedWriter(folder.resolve(name)));
        writer.println(firstLine);
        return writer;
    }
}

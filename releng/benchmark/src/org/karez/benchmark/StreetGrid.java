package org.karez.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a made-up network of any size: streets in a grid, with a map. */
final class StreetGrid {
    private static final int BLOCK_METRES = 100;

    private StreetGrid() {}

    /** Arguments: the number of pipes, the file, and optionally how many attributes each pipe has. */
    public static void main(String[] arguments) throws IOException {
        int pipes = Integer.parseInt(arguments[0]);
        Path file = write(pipes, Path.of(arguments[1]));
        if (arguments.length > 2) {
            Files.writeString(file, attributes(pipes, Integer.parseInt(arguments[2])), StandardOpenOption.APPEND);
        }
    }

    /** Numbers and texts by turns, with a value for every pipe. */
    private static String attributes(int pipes, int count) {
        Random random = new Random(2);
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < count; i++) {
            lines.append(";@attribute field%d type=%s for=pipe\n".formatted(i, i % 2 == 0 ? "number" : "text"));
        }
        for (int pipe = 0; pipe < pipes && count > 0; pipe++) {
            lines.append(";@values link:P").append(pipe);
            for (int i = 0; i < count; i++) {
                lines.append(" field%d=%s%d".formatted(i, i % 2 == 0 ? "" : "Street", 1900 + random.nextInt(120)));
            }
            lines.append('\n');
        }
        return lines.toString();
    }

    static Path write(int pipes, Path file) throws IOException {
        int side = (int) Math.ceil(Math.sqrt(pipes / 2.0)) + 1;
        Random random = new Random(1);
        StringBuilder junctions = new StringBuilder("[JUNCTIONS]\n");
        StringBuilder links = new StringBuilder("[PIPES]\nP0 Works J0 100 2000 130\n");
        StringBuilder places = new StringBuilder("[COORDINATES]\nWorks -100 0\n");
        for (int node = 0, pipe = 1; pipe < pipes; node++) {
            junctions.append(
                    "J%d %d.%d 0.00%d\n".formatted(node, random.nextInt(30), random.nextInt(10), random.nextInt(10)));
            places.append("J%d %d.5 %d.5\n"
                    .formatted(
                            node,
                            BLOCK_METRES * (node % side) + random.nextInt(30),
                            BLOCK_METRES * (node / side) + random.nextInt(30)));
            for (int other : new int[] {node % side == 0 ? -1 : node - 1, node - side}) {
                if (other >= 0 && pipe < pipes) {
                    links.append("P%d J%d J%d %d.5 %d 120 0 Open\n"
                            .formatted(pipe++, other, node, 80 + random.nextInt(40), 150 + 50 * random.nextInt(4)));
                }
            }
        }
        return Files.writeString(
                file,
                junctions + "[RESERVOIRS]\nWorks 90\n" + links + places
                        + "[OPTIONS]\nUNITS LPS\n[BACKDROP]\nUNITS METERS\n");
    }
}

package org.karez.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A seeded random network that is dense with control valves, check valves and pumps. A tree of pipes, check valves,
 * PRVs
 * and pumps leads from the reservoirs to every junction, and links of all kinds close it into loops.
 */
final class ValveMaze {
    private final Random random;
    private final StringBuilder junctions = new StringBuilder("[JUNCTIONS]\n");
    private final StringBuilder pipes = new StringBuilder("[PIPES]\n");
    private final StringBuilder pumps = new StringBuilder("[PUMPS]\n");
    private final StringBuilder valves = new StringBuilder("[VALVES]\n");
    private final StringBuilder curves = new StringBuilder("[CURVES]\n");
    private int count;

    private ValveMaze(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static String of(long seed) {
        return new ValveMaze(seed).text();
    }

    private String text() {
        int size = random.nextInt(8, 40);
        List<String> nodes = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            nodes.add(junction(random.nextInt(1, 40) / 10.0));
            if (i > 0) {
                join(nodes.get(random.nextInt(i)), nodes.get(i), random.nextInt(7));
            }
        }
        for (int loop = random.nextInt(size / 3, size); loop > 0; loop--) {
            int from = random.nextInt(size);
            join(nodes.get(from), nodes.get((from + random.nextInt(1, size)) % size), random.nextInt(2, 11));
        }
        pipe("High", nodes.getFirst(), "Open");
        pipe("Low", nodes.get(random.nextInt(size)), random.nextBoolean() ? "CV" : "Open");
        return junctions + "[RESERVOIRS]\nHigh " + random.nextInt(80, 120) + "\nLow " + random.nextInt(40, 80) + "\n"
                + pipes + pumps + valves + curves + "[OPTIONS]\nUNITS LPS\n";
    }

    private void join(String from, String to, int kind) {
        switch (kind) {
            case 0, 1, 2, 3 -> pipe(from, to, "Open");
            case 4 -> pipe(from, to, "CV");
            case 5 -> {
                pumps.append("U" + ++count + " " + from + " " + to + " HEAD C" + count + "\n");
                curves.append("C" + count + " " + random.nextInt(10, 60) + " " + random.nextInt(10, 40) + "\n");
            }
            case 6, 7 -> valve(from, to, "PRV " + random.nextInt(20, 90));
            case 8, 9 -> valve(from, to, "PSV " + random.nextInt(20, 90));
            default -> valve(from, to, "FCV " + random.nextInt(1, 25));
        }
    }

    private void valve(String from, String to, String law) {
        String inlet = junction(0);
        String outlet = junction(0);
        pipe(from, inlet, "Open");
        pipe(outlet, to, "Open");
        valves.append("V" + ++count + " " + inlet + " " + outlet + " 150 " + law + " " + random.nextInt(1, 5) + "\n");
    }

    private String junction(double demand) {
        junctions.append("J" + ++count + " " + random.nextInt(20) + " " + demand + "\n");
        return "J" + count;
    }

    private void pipe(String from, String to, String status) {
        pipes.append("P" + ++count + " " + from + " " + to + " " + random.nextInt(20, 800) + " "
                + 50 * random.nextInt(2, 7) + " 120 0 " + status + "\n");
    }
}

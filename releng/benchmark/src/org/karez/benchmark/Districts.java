package org.karez.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes a made-up city of any size. A district is a grid of streets with a third of its cross streets missing, and
 * with
 * two junctions along each street. One main joins it to each neighbour, and every third district each way has a source.
 */
final class Districts {
    private static final int SIDE = 16;
    private static final int PIPES_IN_DISTRICT = 1210;

    private final Random random = new Random(1);
    private final StringBuilder junctions = new StringBuilder("[JUNCTIONS]\n");
    private final StringBuilder reservoirs = new StringBuilder("[RESERVOIRS]\n");
    private final StringBuilder pipes = new StringBuilder("[PIPES]\n");
    private int count;

    private Districts() {}

    static Path write(int pipeCount, Path file) throws IOException {
        Districts city = new Districts();
        int districts = Math.max(pipeCount / PIPES_IN_DISTRICT, 1);
        int across = (int) Math.ceil(Math.sqrt(districts));
        for (int district = 0; district < districts; district++) {
            city.district(district);
            if (district % across > 0) {
                city.pipe(crossing(district - 1, SIDE / 2, SIDE - 1), crossing(district, SIDE / 2, 0), 400);
            }
            if (district >= across) {
                city.pipe(crossing(district - across, SIDE - 1, SIDE / 2), crossing(district, 0, SIDE / 2), 400);
            }
            if (district % across % 3 == 0 && district / across % 3 == 0) {
                city.reservoirs.append("R" + district + " 90\n");
                city.pipe("R" + district, crossing(district, SIDE / 2, SIDE / 2), 600);
            }
        }
        return Files.writeString(
                file,
                city.junctions
                        .append(city.reservoirs)
                        .append(city.pipes)
                        .append("[PATTERNS]\n1 0.4 0.5 1.4 1.2 1 1.5 1.3 0.7\n[TIMES]\nDURATION 24\nPATTERN "
                                + "TIMESTEP 3\n[OPTIONS]\nUNITS LPS\n"));
    }

    private void district(int district) {
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                String here = junction(crossing(district, row, column));
                if (column > 0) {
                    street(crossing(district, row, column - 1), here);
                }
                if (row > 0 && (column == SIDE / 2 || random.nextInt(3) > 0)) {
                    street(crossing(district, row - 1, column), here);
                }
            }
        }
    }

    private static String crossing(int district, int row, int column) {
        return "X" + ((district * SIDE + row) * SIDE + column);
    }

    private void street(String from, String to) {
        int diameter = 150 + 50 * random.nextInt(3);
        String first = junction("J" + count + "a");
        String second = junction("J" + count + "b");
        pipe(from, first, diameter);
        pipe(first, second, diameter);
        pipe(second, to, diameter);
    }

    private String junction(String id) {
        junctions.append(id + " " + random.nextInt(30) + " 0.0" + random.nextInt(1, 4) + "\n");
        return id;
    }

    private void pipe(String from, String to, int diameter) {
        pipes.append("P" + count++ + " " + from + " " + to + " " + random.nextInt(20, 50) + " " + diameter + " 120\n");
    }
}

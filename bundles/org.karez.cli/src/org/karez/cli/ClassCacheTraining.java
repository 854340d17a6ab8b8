package org.karez.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Does what most commands do, so that a JVM that runs it can note which classes they load and which code is hot. */
public final class ClassCacheTraining {
    private static final int STREETS = 60;
    private static final int HOUSES = 50;
    private static final int HOUSES_IN_A_BLOCK = 7;

    /** Option sets that together exercise the main code paths of a run. */
    private static final List<String> OPTIONS = List.of(
            "",
            "[OPTIONS]\nHeadloss D-W\nQuality Age\n[REPORT]\nStatus Full\n",
            "[OPTIONS]\nDemand Model PDA\nRequired Pressure 20\nQuality None\n");

    private ClassCacheTraining() {}

    /** Arguments: a folder to write in, the tutorial, and the example town. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), false, UTF_8);
        Console console = new Console(nowhere, nowhere, false);
        String file = Path.of(arguments[0], "rehearsal").toString();
        for (String model : List.of(arguments[1], arguments[2])) {
            Main.run(console, "run", model);
            Main.run(console, "check", model);
            Main.run(console, "report", "summary", model, "-o", file + ".csv");
            Main.run(console, "run", model, file + ".rpt", file + ".out");
        }
        String town = Files.readString(Path.of(arguments[2])).replace("[END]", "") + suburb();
        for (String options : OPTIONS) {
            Files.writeString(Path.of(file + ".inp"), town + options + "[TIMES]\nDuration 8\n");
            if (Main.run(console, "run", file + ".inp", file + ".rpt", file + ".out") != Karez.DONE) {
                throw new IllegalStateException("The town does not run with " + options);
            }
        }
        // Exit as the command line does, because even that loads classes.
        System.exit(Karez.DONE);
    }

    /** Makes the town large enough for the loops over its elements to be compiled. */
    private static StringBuilder suburb() {
        StringBuilder junctions = new StringBuilder("[JUNCTIONS]\n");
        StringBuilder pipes = new StringBuilder("[PIPES]\n");
        StringBuilder places = new StringBuilder("[COORDINATES]\n");
        StringBuilder emitters = new StringBuilder("[EMITTERS]\n");
        for (int i = 0; i < STREETS * HOUSES; i++) {
            junctions.append("S" + i + " 40.5 0.002 Homes ;\n");
            places.append("S" + i + " " + i % HOUSES + ".5 " + i / HOUSES + ".5\n");
            pipes.append("SA" + i + " " + (i == 0 ? "W2" : "S" + (i % HOUSES == 0 ? i - HOUSES : i - 1)) + " S" + i)
                    .append(" 30.5 150 100 0 Open ;\n");
            if (i > HOUSES && i % HOUSES % HOUSES_IN_A_BLOCK == 1) {
                pipes.append("SB" + i + " S" + (i - HOUSES) + " S" + i + " 80.5 100 100 0 Open ;\n");
                emitters.append("S" + i + " 0.0001\n");
            }
        }
        return junctions.append(pipes).append(places).append(emitters);
    }
}

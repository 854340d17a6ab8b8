package org.karez.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Does what most commands do, so that a JVM that runs it can fill a cache of classes. */
public final class Rehearsal {

    private Rehearsal() {}

    /** Arguments: a folder to write in, and models. */
    public static void main(String[] arguments) {
        PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), false, UTF_8);
        Console console = new Console(nowhere, nowhere, false);
        String file = Path.of(arguments[0], "rehearsal").toString();
        for (String model : List.of(arguments).subList(1, arguments.length)) {
            Main.run(console, "run", model);
            Main.run(console, "check", model);
            Main.run(console, "report", "summary", model, "-o", file + ".csv");
            Main.run(console, "run", model, file + ".rpt", file + ".out");
        }
    }
}

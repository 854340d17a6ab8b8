package org.karez.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a command did. */
record Invocation(int status, String out, String err) {
    static final Path TUTORIAL = Path.of("..", "..", "examples", "tutorial.inp");
    static final Path TOWN = TUTORIAL.resolveSibling("town.inp");

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out, true), new PrintWriter(err, true), false);
        int status = Karez.execute(
                console, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }
}

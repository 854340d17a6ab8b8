package org.karez.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/** What the user typed for a {@link Subcommand}, and where it writes. A plug-in's tests may make one of their own. */
public final class CommandCall {
    private static final Texts TEXTS = new Texts(CommandCall.class);

    private final String command;
    private final List<String> arguments;
    private final Map<String, String> options;
    private final PrintWriter out;
    private final PrintWriter err;

    /**
     * Makes a call of the command with an ID.
     *
     * @param options the values of the options that were given, by their IDs; "true" for a switch
     */
    public CommandCall(
            String command, List<String> arguments, Map<String, String> options, PrintWriter out, PrintWriter err) {
        this.command = command;
        this.arguments = List.copyOf(arguments);
        this.options = Map.copyOf(options);
        this.out = out;
        this.err = err;
    }

    /** The words that are not options, in their order. A command that declares no argument or option gets all words. */
    public List<String> arguments() {
        return arguments;
    }

    /** The value of a declared option, if it was given. */
    public Optional<String> option(String id) {
        return Optional.ofNullable(options.get(id));
    }

    /** Whether a declared option or switch was given. */
    public boolean has(String id) {
        return options.containsKey(id);
    }

    /** Standard output, for results. Karez flushes it when the command ends. */
    public PrintWriter out() {
        return out;
    }

    /** Standard error, for messages. */
    public PrintWriter err() {
        return err;
    }

    /** Prints a problem on standard error, as Karez's own commands do. It does not change the exit status. */
    public void report(Problem problem) {
        err.println(problem);
    }

    /** Prints why the command line is refused and how to get help, and returns {@link Subcommand#WRONG_USAGE}. */
    public int wrongUsage(String reason) {
        err.println("karez: " + Names.printable(reason));
        err.println(TEXTS.get("tryHelp", "karez " + command));
        return Subcommand.WRONG_USAGE;
    }
}

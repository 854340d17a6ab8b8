package org.karez.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.karez.cli.command.Subcommand;
import org.karez.io.Version;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: it picks a subcommand, and turns whatever goes wrong into a message and an exit status. */
@Command(name = "karez", synopsisSubcommandLabel = "COMMAND")
final class Karez {
    static final String MESSAGES = "org.karez.cli.messages";
    static final int DONE = Subcommand.DONE;
    static final int FAILED = Subcommand.FAILED;
    static final int WRONG_USAGE = Subcommand.WRONG_USAGE;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            descriptionKey = "help")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    boolean version;

    /** Only for the help: {@link Main} takes it before any text is read. */
    @Option(names = "--lang", paramLabel = "en|zh|fa", scope = ScopeType.INHERIT, descriptionKey = "lang")
    String language;

    private Karez() {}

    /** Returns the exit status. */
    static int execute(Console console, String... arguments) {
        try {
            RunCommand plain = RunCommand.withoutOptions(console, arguments);
            return plain == null ? parse(console, arguments) : plain.call();
        } catch (RuntimeException e) {
            return explainFailure(console, e);
        } catch (OutOfMemoryError e) {
            console.report(CommandFault.OUT_OF_MEMORY.error(Runtime.getRuntime().maxMemory() >> 20));
            return FAILED;
        }
    }

    private static int parse(Console console, String... typed) {
        CommandRegistry commands = new CommandRegistry();
        String first = typed.length == 0 ? "" : typed[0];
        boolean asEpanet = commands.named(first).isEmpty() && namesAFile(first);
        String[] arguments =
                asEpanet ? Stream.concat(Stream.of("run"), Stream.of(typed)).toArray(String[]::new) : typed;
        Optional<Problem> leftOut = asEpanet ? Optional.empty() : commands.whyLeftOut(first);
        if (leftOut.isPresent() && !first.isEmpty() && !first.startsWith("-")) {
            console.report(leftOut.get());
            return WRONG_USAGE;
        }
        // Making a parser takes time, and only the help and the completion script need those of all commands.
        List<DeclaredCommand> needed = commands.named(asEpanet ? "run" : first)
                .filter(command -> !command.id().equals("completion"))
                .map(List::of)
                .orElseGet(commands::all);
        CommandLine line = new CommandLine(new Karez());
        line.setResourceBundle(ResourceBundle.getBundle(MESSAGES));
        needed.forEach(command -> line.addSubcommand(command.id(), command.parser()));
        line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setExecutionStrategy(parsed -> execute(console, commands, parsed))
                .setParameterExceptionHandler((wrong, given) -> explainUsage(console, wrong));
        line.getCommandSpec().versionProvider(() -> new String[] {"Karez " + Version.current()});
        if (arguments.length == 0) {
            line.usage(console.err());
            return WRONG_USAGE;
        }
        return line.execute(arguments);
    }

    /** Printing the help can fail too, and picocli would answer that with a stack trace. */
    private static int execute(Console console, CommandRegistry commands, CommandLine.ParseResult parsed) {
        try {
            Integer helped = CommandLine.executeHelpRequest(parsed);
            if (helped != null || !parsed.hasSubcommand()) {
                return helped == null ? new CommandLine.RunLast().execute(parsed) : helped;
            }
            CommandLine.ParseResult chosen = parsed.subcommand();
            return commands.named(chosen.commandSpec().name()).orElseThrow().run(chosen, console);
        } catch (ParameterException e) {
            return explainUsage(console, e);
        } catch (RuntimeException e) {
            return explainFailure(console, e);
        }
    }

    /** EPANET's command line has no command: it begins with the model. */
    private static boolean namesAFile(String word) {
        try {
            return !word.startsWith("-")
                    && (word.contains(".") || word.contains("/") || Files.isRegularFile(Path.of(word)));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static int explainUsage(Console console, ParameterException wrong) {
        console.err().println("karez: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, console.err());
        console.err()
                .println(Console.TEXTS.get(
                        "tryHelp", wrong.getCommandLine().getCommandSpec().qualifiedName()));
        return WRONG_USAGE;
    }

    private static int explainFailure(Console console, Exception failure) {
        if (failure instanceof ProblemException known) {
            console.report(known.problem());
        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            console.report(CommandFault.INTERNAL.error(failure, trace.length == 0 ? "?" : trace[0]));
        }
        return FAILED;
    }
}

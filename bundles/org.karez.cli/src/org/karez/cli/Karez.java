package org.karez.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.karez.io.Version;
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
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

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

    private static int parse(Console console, String... arguments) {
        CommandLine line = new CommandLine(new Karez())
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ConvertCommand(console))
                .addSubcommand(new ReportCommand(console))
                .addSubcommand(new StudyCommand(console))
                .addSubcommand(new ServeCommand(console))
                .addSubcommand(new PluginsCommand(console))
                .addSubcommand(new DesktopCommand(console))
                .addSubcommand(new CompletionCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setResourceBundle(ResourceBundle.getBundle("org.karez.cli.messages"))
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setExecutionStrategy(parsed -> execute(console, parsed))
                .setParameterExceptionHandler((wrong, given) -> explainUsage(console, wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> explainFailure(console, failure));
        line.getCommandSpec().versionProvider(() -> new String[] {"Karez " + Version.current()});
        if (arguments.length == 0) {
            line.usage(console.err());
            return WRONG_USAGE;
        }
        boolean asEpanet = !line.getSubcommands().containsKey(arguments[0]) && namesAFile(arguments[0]);
        return line.execute(
                asEpanet ? Stream.concat(Stream.of("run"), Stream.of(arguments)).toArray(String[]::new) : arguments);
    }

    /** Printing the help can fail too, and picocli would answer that with a stack trace. */
    private static int execute(Console console, CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (ProblemException e) {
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

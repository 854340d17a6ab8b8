package org.karez.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.api.ModelException;
import org.karez.cli.command.CommandCall;
import org.karez.cli.command.Subcommand;
import org.karez.extension.Declaration;
import org.karez.io.file.FileFault;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand, as a plug-in declares it. A vendor's class is loaded only when its command runs. */
record DeclaredCommand(Declaration declaration, String plugin) {
    DeclaredCommand(Declaration declaration) {
        this(declaration, declaration.plugin());
    }

    String id() {
        return declaration.get("id");
    }

    boolean isBuiltin() {
        return plugin.equals("org.karez.cli");
    }

    CommandLine parser() {
        return isBuiltin()
                ? new CommandLine(declaration.create("class", Subcommand.class))
                : CommandSyntax.parser(declaration);
    }

    /** Runs it with what its parser has read, and returns the exit status. */
    int run(ParseResult parsed, Console console) {
        CommandCall call = call(parsed, console);
        try {
            return parsed.commandSpec().userObject() instanceof BuiltinCommand builtin
                    ? run(builtin, call)
                    : declaration.call(() -> run(declaration.create("class", Subcommand.class), call));
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private CommandCall call(ParseResult parsed, Console console) {
        Map<String, String> options = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (!option.stringValues().isEmpty() && !Boolean.FALSE.equals(option.getValue())) {
                options.put(
                        option.longestName().replaceFirst("^--?", ""),
                        option.stringValues().getLast());
            }
        }
        List<String> arguments = parsed.commandSpec().positionalParameters().stream()
                .flatMap(argument -> argument.originalStringValues().stream())
                .toList();
        return new CommandCall(id(), arguments, options, console.out(), console.err());
    }

    private static int run(Subcommand command, CommandCall call) {
        try {
            return command.run(call);
        } catch (ModelException e) {
            e.problems().forEach(call::report);
        } catch (IOException e) {
            call.report(problemOf(e));
        } catch (UncheckedIOException e) {
            call.report(problemOf(e.getCause()));
        }
        return Subcommand.FAILED;
    }

    private static Problem problemOf(IOException failure) {
        Problem problem = CommandFault.FILE_FAILED.error(FileFault.reason(failure));
        return failure instanceof FileSystemException system && system.getFile() != null
                ? problem.at(Location.of(system.getFile()))
                : problem;
    }
}

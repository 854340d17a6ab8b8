package org.karez.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.karez.cli.command.CommandCall;
import org.karez.cli.command.Subcommand;

/** One of Karez's own subcommands. Its arguments are annotated fields, which picocli fills before it runs. */
abstract class BuiltinCommand implements Subcommand, Callable<Integer> {
    Console console;

    @Override
    public final int run(CommandCall call) throws IOException {
        console = new Console(call.out(), call.err(), Console.isTerminal());
        try {
            return call();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return FAILED;
        }
    }

    /** Returns the exit status. */
    @Override
    public abstract Integer call() throws IOException, InterruptedException;
}

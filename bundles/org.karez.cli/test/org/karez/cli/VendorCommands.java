package org.karez.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.karez.cli.command.CommandCall;
import org.karez.cli.command.Subcommand;

/** The class of the commands in test-plugin/plugin.xml. Some first arguments make it fail; otherwise it echoes. */
public final class VendorCommands implements Subcommand {
    @Override
    public int run(CommandCall call) throws IOException {
        switch (call.arguments().isEmpty() ? "" : call.arguments().getFirst()) {
            case "throw" -> throw new IllegalStateException("It broke");
            case "read" -> call.out().print(Files.readString(Path.of("nowhere.txt")));
            case "refuse" -> {
                return call.wrongUsage("Not like that.");
            }
            default ->
                call.out().print(call.arguments() + " " + call.option("side").orElse("-") + " " + call.has("force"));
        }
        return call.has("force") ? 7 : DONE;
    }
}

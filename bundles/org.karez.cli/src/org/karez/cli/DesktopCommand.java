package org.karez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code karez desktop}, for the help. A launcher that has the workbench starts it, and never comes here. */
@Command(name = "desktop")
final class DesktopCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", descriptionKey = "models")
    List<Path> models = new ArrayList<>();

    private final Console console;

    DesktopCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.report(CommandFault.NO_DESKTOP.error());
        return Karez.FAILED;
    }
}

package org.karez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code karez desktop}, for the help. A launcher that has the workbench starts it, and never comes here. */
@Command(name = "desktop")
public final class DesktopCommand extends BuiltinCommand {
    @Parameters(paramLabel = "MODEL", descriptionKey = "models")
    List<Path> models = new ArrayList<>();

    @Override
    public Integer call() {
        console.report(CommandFault.NO_DESKTOP.error());
        return Karez.FAILED;
    }
}

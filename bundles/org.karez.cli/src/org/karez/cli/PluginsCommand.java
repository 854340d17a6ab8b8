package org.karez.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.karez.cli.osgi.WorkbenchCheck;
import org.karez.extension.Extensions;
import org.karez.map.LayerType;
import org.karez.model.extension.PluginProblems;
import org.karez.model.fitting.ComponentType;
import picocli.CommandLine.Command;

/** {@code karez plugins}. */
@Command(name = "plugins")
final class PluginsCommand implements Callable<Integer> {
    private final Console console;

    PluginsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        for (Extensions.Plugin plugin : Extensions.plugins()) {
            console.out().println(plugin.id() + " " + plugin.version());
            plugin.extensions()
                    .forEach((point, ids) -> console.out().println("    " + point + ": " + String.join(", ", ids)));
        }
        Stream.of(PluginProblems.ofLoading(), ComponentType.problems(), LayerType.problems())
                .flatMap(List::stream)
                .forEach(console::report);
        WorkbenchCheck.ofDropins().forEach(console::report);
        return Karez.DONE;
    }
}

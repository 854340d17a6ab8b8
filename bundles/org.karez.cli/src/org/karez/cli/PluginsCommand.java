package org.karez.cli;

import java.util.List;
import java.util.stream.Stream;
import org.karez.cli.osgi.WorkbenchCheck;
import org.karez.extension.Extensions;
import org.karez.map.LayerType;
import org.karez.model.extension.PluginProblems;
import org.karez.model.fitting.ComponentType;
import org.karez.simulation.variables.VariableCatalogue;
import picocli.CommandLine.Command;

/** {@code karez plugins}. */
@Command(name = "plugins")
public final class PluginsCommand extends BuiltinCommand {
    @Override
    public Integer call() {
        for (Extensions.Plugin plugin : Extensions.plugins()) {
            console.out().println(plugin.id() + " " + plugin.version());
            plugin.extensions()
                    .forEach((point, ids) -> console.out().println("    " + point + ": " + String.join(", ", ids)));
        }
        Stream.of(
                        PluginProblems.ofLoading(),
                        ComponentType.problems(),
                        VariableCatalogue.problems(),
                        LayerType.problems())
                .flatMap(List::stream)
                .forEach(console::report);
        new CommandRegistry().problems().forEach(console::report);
        WorkbenchCheck.ofDropins().forEach(console::report);
        return Karez.DONE;
    }
}

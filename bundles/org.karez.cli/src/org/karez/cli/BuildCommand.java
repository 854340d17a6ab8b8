package org.karez.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.karez.builder.BuildReport;
import org.karez.builder.ModelBuilder;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.update.ModelUpdate;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.model.Network;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code karez build}. */
@Command(name = "build", sortOptions = false)
public final class BuildCommand extends BuiltinCommand {
    @Parameters(index = "0", paramLabel = "OUT.karez", descriptionKey = "build.out")
    Path out;

    @Mixin
    RecipeOptions options = new RecipeOptions();

    @Option(names = "--update", descriptionKey = "build.update")
    boolean update;

    @Option(names = "--dry-run", descriptionKey = "build.dryRun")
    boolean dryRun;

    @Option(names = "--report", paramLabel = "FILE", descriptionKey = "build.report")
    Path report;

    @Option(names = "--force", descriptionKey = "build.force")
    boolean force;

    @Spec
    CommandSpec command;

    @Override
    public Integer call() throws IOException {
        if (!update && options.pipes.isEmpty()) {
            throw UsageErrors.wrong(command.commandLine(), "build.needsPipes");
        }
        if (update && (options.units != null || options.toCrs != null)) {
            throw UsageErrors.wrong(command.commandLine(), "build.fixedAtFirst");
        }
        Format format = Formats.toWrite(out);
        if (!update && !force && !dryRun && Files.isRegularFile(out) && Files.size(out) > 0) {
            throw new ProblemException(CommandFault.BUILD_WOULD_REPLACE.error().at(Location.of(out)));
        }
        BuildOutput output = new BuildOutput(console, report, out);
        List<Block> changes = List.of();
        Network network;
        try (Progress progress = new Progress(console, 0, System::nanoTime)) {
            if (update) {
                network = Project.open(out).network();
                Recipe recipe = ModelUpdate.recipeOf(network, out);
                options.applyTo(recipe);
                changes = new ModelUpdate(network, recipe, new LayerStore(), progress::share)
                        .apply(network, out, share -> {});
            } else {
                Recipe recipe = new Recipe();
                options.applyTo(recipe);
                recipe.sources.forEach(source -> FileRun.requireDifferent(source.file(), out));
                network = ModelBuilder.build(recipe, new LayerStore(), out, progress::share);
            }
        }
        if (!dryRun) {
            format.write(network, null, out, Arguments.NONE).forEach(console::report);
        }
        output.write(changes, new BuildReport(network, Optional.empty()));
        return Karez.DONE;
    }
}

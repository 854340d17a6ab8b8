package org.karez.cli;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Formats;
import org.karez.io.format.Output;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.studies.Cluster;
import org.karez.studies.StudyType;
import org.karez.studies.saved.SavedViews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code karez study}. */
@Command(name = "study", sortOptions = false)
public final class StudyCommand extends BuiltinCommand {
    @Mixin
    ReportOptions options = new ReportOptions();

    @Option(names = "--save", paramLabel = "FILE.karez", descriptionKey = "studySave")
    Path saved;

    @Option(names = "--spark", paramLabel = "MASTER", descriptionKey = "spark")
    String master;

    @Override
    public Integer call() throws IOException {
        if (options.list) {
            (options.id == null ? StudyType.all() : List.of(StudyType.named(options.id)))
                    .forEach(type ->
                            options.describe(console, type.id(), type.name(), type.description(), type::parameters));
            return Karez.DONE;
        }
        options.requireModel();
        StudyType type = StudyType.named(options.id);
        options.check(type.parameters());
        if (saved != null && !Formats.toWrite(saved).id().equals("karez")) {
            throw options.wrongUsage("study.needsProject");
        }
        if (saved != null) {
            FileRun.requireDifferent(Arrays.asList(options.file, saved));
        }
        if (saved != null && !options.force) {
            ExistingFile.requireReplaceable(saved, Formats.toWrite(saved));
        }
        Project project = options.open(console);
        if (project == null) {
            return Karez.FAILED;
        }
        Network network = project.network();
        options.checkKeptName(network, type.id());
        if (saved != null && !options.force) {
            List<String> kept = new ArrayList<>(ExistingFile.namedWork(network));
            kept.add(Scenarios.freeName(network, type.id()));
            kept.add(options.keptName);
            ExistingFile.requireWorkKept(saved, kept);
        }
        StudyType.Result result;
        try (Cluster cluster = master == null ? null : spark();
                Progress progress = new Progress(console, 0, System::nanoTime)) {
            result = type.run(
                    network,
                    Scenarios.titled(options.model.getFileName().toString(), network),
                    options.values,
                    cluster,
                    progress::share);
        }
        result.problems().stream().map(project::locate).forEach(console::report);
        options.write(result.content(), console);
        options.keep(network, () -> SavedViews.of(type, options.values, network, result), console);
        if (saved != null && result.proposal().isEmpty()) {
            console.report(CommandFault.NO_PROPOSAL.warning(saved));
        } else if (saved != null) {
            String name = Scenarios.adopt(network, type.id(), Scenarios.active(network), result.proposal());
            Formats.toWrite(saved)
                    .write(network, null, saved, new Arguments(options.force ? Map.of(Output.FORCE, "true") : Map.of()))
                    .forEach(console::report);
            console.err().println(Console.TEXTS.get("study.saved", saved, name));
        }
        return Karez.DONE;
    }

    /** Loads the Spark cluster by name, as only an installation with the optional module has the class. */
    private Cluster spark() {
        try {
            return Class.forName("org.karez.spark.SparkCluster")
                    .asSubclass(Cluster.class)
                    .getConstructor(String.class)
                    .newInstance(master);
        } catch (InvocationTargetException e) {
            throw new ProblemException(
                    CommandFault.SPARK_FAILED.error(master, e.getCause().getMessage()), e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new ProblemException(CommandFault.NO_SPARK.error(), e);
        }
    }
}

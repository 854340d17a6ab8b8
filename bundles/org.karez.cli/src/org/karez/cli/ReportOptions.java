package org.karez.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.model.Network;
import org.karez.model.SavedView;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.reports.Parameter;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.write.ReportFormat;
import org.karez.studies.saved.SavedViews;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * What {@code karez report} and {@code karez study} have in common: the model, the parameters, and where the report
 * goes.
 */
final class ReportOptions {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "ID",
            descriptionKey = "reportId",
            completionCandidates = CompletionCommand.Ids.class)
    String id;

    @Parameters(index = "1", arity = "0..1", paramLabel = "MODEL", descriptionKey = "model")
    Path model;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            descriptionKey = "reportFile")
    Path file;

    @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "reportFormat")
    ReportFormat format;

    @Option(names = "-D", paramLabel = "NAME=VALUE", descriptionKey = "reportParameter")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "scenario")
    String scenario;

    @Option(names = "--add", paramLabel = "FILE", descriptionKey = "reportAdd")
    List<Path> additions = new ArrayList<>();

    @Mixin
    PaperOptions paper;

    @Mixin
    LayerOption layers = new LayerOption();

    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "encoding")
    String encoding;

    @Option(names = "--force", descriptionKey = "force")
    boolean force;

    @Option(names = "--keep", paramLabel = "NAME", descriptionKey = "keep")
    String keptName;

    @Option(names = "--list", descriptionKey = "reportList")
    boolean list;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    void requireModel() {
        if (model == null) {
            throw wrongUsage(command.name() + ".needsModel");
        }
    }

    /** Validates the options before any work is done. The parameter "variable" may also belong to an added file. */
    void check(List<Parameter> parameters) {
        List<String> known = parameters.stream().map(Parameter::id).toList();
        values.keySet().stream()
                .filter(name -> !known.contains(name) && !(name.equals("variable") && !additions.isEmpty()))
                .findFirst()
                .ifPresent(name -> {
                    throw wrongUsage(command.name() + ".unused", id, name);
                });
        if (List.of(ReportFormat.PDF, ReportFormat.XLSX, ReportFormat.PNG).contains(written()) && file == null) {
            throw wrongUsage("report.needsFile", written());
        }
        if (file != null) {
            Stream.concat(Stream.of(model), additions.stream()).forEach(read -> FileRun.requireDifferent(read, file));
        }
        if (keptName != null && !Formats.toWrite(model).id().equals("karez")) {
            throw wrongUsage("keep.needsProject");
        }
        if (file != null && !force) {
            ExistingFile.requireReplaceable(file, null);
        }
    }

    private ReportFormat written() {
        return format != null ? format : file == null ? ReportFormat.TEXT : ReportFormat.of(file);
    }

    RuntimeException wrongUsage(String key, Object... arguments) {
        return UsageErrors.wrong(command.commandLine(), key, arguments);
    }

    /** Opens the model, or returns null if it has errors. */
    Project open(Console console) {
        Map<String, String> reading = new HashMap<>(values);
        reading.keySet().retainAll(Set.of("variable"));
        reading.remove("variable", "any");
        reading.computeIfAbsent(Input.ENCODING, none -> encoding);
        Project project = Project.open(model, null, new Arguments(reading));
        project.enter(scenario);
        List<Problem> problems = new ArrayList<>();
        additions.forEach(addition ->
                problems.addAll(project.add(addition, new Arguments(reading)).problems()));
        // If a results file is given, the model need not be able to run.
        problems.addAll(
                0,
                project.results().isPresent() && command.name().equals("report")
                        ? project.readingProblems()
                        : project.problems());
        problems.forEach(console::report);
        return problems.stream().anyMatch(Problem::isError) ? null : project;
    }

    void write(Content content, Console console) throws IOException {
        if (List.of(ReportFormat.PDF, ReportFormat.PNG, ReportFormat.SVG, ReportFormat.HTML)
                .contains(written())) {
            content.blocks().stream()
                    .filter(MapFigure.class::isInstance)
                    .findFirst()
                    .ifPresent(map -> layers.apply(((MapFigure) map).network(), model, console));
        }
        if (file == null) {
            written().writeText(content, console.out(), share -> {});
        } else {
            written().overwrite(content, paper.setup(), file, share -> {}).forEach(console::report);
        }
    }

    /** Refuses, before any work is done, a name for {@code --keep} that a view of another kind has. */
    void checkKeptName(Network network, String type) {
        if (keptName != null) {
            SavedViews.requireKeepable(network, keptName, type);
        }
    }

    /** Saves a view in the project under the name that {@code --keep} gives, and writes the project's file. */
    void keep(Network network, Supplier<SavedView> view, Console console) {
        if (keptName != null) {
            boolean replaces = SavedViews.named(network, keptName).isPresent();
            SavedViews.keep(network, keptName, view.get());
            Formats.toWrite(model).write(network, null, model, Arguments.NONE).forEach(console::report);
            console.err().println(Console.TEXTS.get(replaces ? "keep.replaced" : "keep.added", model, keptName));
        }
    }

    /** A plug-in's faulty declaration does not hide the others. */
    void describe(
            Console console, String itsId, String name, String description, Supplier<List<Parameter>> parameters) {
        console.out().println("%-13s %s".formatted(itsId, description.isEmpty() ? name : description));
        try {
            for (Parameter parameter : parameters.get()) {
                String takes = parameter.type() == Parameter.Type.CHOICE
                                || (id != null && parameter.type() == Parameter.Type.VARIABLE)
                        ? parameter.choices().stream().map(Parameter.Choice::id).collect(Collectors.joining("|"))
                        : Console.TEXTS.get("report.takes." + parameter.type());
                console.out().println(" ".repeat(16) + "-D " + parameter.id() + "=" + takes + limits(parameter));
            }
        } catch (ProblemException e) {
            console.report(e.problem().asWarning());
        }
    }

    private static String limits(Parameter parameter) {
        return Double.isNaN(parameter.maximum())
                ? ""
                : "  "
                        + (Double.isNaN(parameter.minimum())
                                ? Console.TEXTS.get("report.upTo", parameter.maximum())
                                : Console.TEXTS.get("report.range", parameter.minimum(), parameter.maximum()));
    }
}

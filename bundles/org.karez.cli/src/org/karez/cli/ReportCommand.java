package org.karez.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.reports.Parameter;
import org.karez.reports.ReportType;
import org.karez.reports.content.Content;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code karez report}. */
@Command(name = "report", sortOptions = false)
final class ReportCommand implements Callable<Integer> {
    @Parameters(index = "0", arity = "0..1", paramLabel = "ID", descriptionKey = "reportId")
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

    @Option(names = "--add", paramLabel = "FILE", descriptionKey = "reportAdd")
    List<Path> additions = new ArrayList<>();

    @Option(names = "--paper", paramLabel = "SIZE", descriptionKey = "paper")
    PageSetup.Paper paper;

    @Option(names = "--landscape", descriptionKey = "landscape")
    boolean landscape;

    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "encoding")
    String encoding;

    @Option(names = "--list", descriptionKey = "reportList")
    boolean list;

    @Spec
    CommandSpec command;

    private final Console console;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (list) {
            (id == null ? ReportType.all() : List.of(ReportType.named(id))).forEach(this::describe);
            return Karez.DONE;
        }
        if (model == null) {
            throw wrongUsage("report.needsModel");
        }
        ReportType type = ReportType.named(id);
        List<String> known = type.parameters().stream().map(Parameter::id).toList();
        values.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw wrongUsage("report.unused", type.id(), name);
                });
        ReportFormat written = format != null ? format : file == null ? ReportFormat.TEXT : ReportFormat.of(file);
        if (file == null
                && List.of(ReportFormat.PDF, ReportFormat.XLSX, ReportFormat.PNG)
                        .contains(written)) {
            throw wrongUsage("report.needsFile", written);
        }
        Project project = open();
        if (project == null) {
            return Karez.FAILED;
        }
        type.check(project.network(), new Arguments(values));
        try (ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 4)) {
            RunRecord run = project.results()
                    .map(results -> RunRecord.of(project.network(), results))
                    .orElseGet(() -> simulate(project, store));
            write(type.build(run, model.getFileName().toString(), new Arguments(values), share -> {}), written);
            return run.outcome().filter(Outcome::failed).isPresent() ? Karez.FAILED : Karez.DONE;
        }
    }

    private ParameterException wrongUsage(String key, Object... arguments) {
        return new ParameterException(command.commandLine(), Console.TEXTS.get(key, arguments));
    }

    /** Null if it has errors. */
    private Project open() {
        for (Path read : file == null
                ? List.<Path>of()
                : Stream.concat(Stream.of(model), additions.stream()).toList()) {
            FileRun.requireDifferent(read, file);
        }
        Map<String, String> reading = new HashMap<>(values);
        reading.keySet().retainAll(Set.of("variable"));
        reading.remove("variable", "any");
        reading.computeIfAbsent(Input.ENCODING, none -> encoding);
        Project project = Project.open(model, null, new Arguments(reading));
        List<Problem> problems = new ArrayList<>();
        additions.forEach(addition ->
                problems.addAll(project.add(addition, new Arguments(reading)).problems()));
        // Results that are given need no model that could run.
        problems.addAll(0, project.results().isPresent() ? project.readingProblems() : project.problems());
        problems.forEach(console::report);
        return problems.stream().anyMatch(Problem::isError) ? null : project;
    }

    private RunRecord simulate(Project project, ResultStore store) {
        Simulation simulation = new Simulation(project.network());
        RunRecorder recorder = new RunRecorder(simulation, store);
        List<Problem> problems = new ArrayList<>();
        Outcome outcome;
        try (FileRun files = new FileRun(project, null, null);
                Progress progress = new Progress(console, simulation.times().duration(), System::nanoTime)) {
            outcome = files.run(simulation, RunListener.all(List.of(progress, recorder.listener())), problems::add);
        }
        problems.forEach(console::report);
        return recorder.finish(outcome);
    }

    private void write(Content content, ReportFormat written) throws IOException {
        if (file == null) {
            written.writeText(content, console.out(), share -> {});
        } else {
            written.write(
                            content,
                            PageSetup.of(paper == null ? PageSetup.Paper.usual() : paper, landscape),
                            file,
                            share -> {})
                    .forEach(console::report);
        }
    }

    /** A plug-in's faulty declaration does not hide the other reports. */
    private void describe(ReportType type) {
        console.out()
                .println("%-13s %s"
                        .formatted(type.id(), type.description().isEmpty() ? type.name() : type.description()));
        try {
            for (Parameter parameter : type.parameters()) {
                String takes = parameter.type() == Parameter.Type.CHOICE
                                || (id != null && parameter.type() == Parameter.Type.VARIABLE)
                        ? parameter.choices().stream().map(Parameter.Choice::id).collect(Collectors.joining("|"))
                        : Console.TEXTS.get("report.takes." + parameter.type());
                console.out().println(" ".repeat(16) + "-D " + parameter.id() + "=" + takes);
            }
        } catch (ProblemException e) {
            console.report(e.problem().asWarning());
        }
    }
}

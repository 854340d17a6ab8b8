package org.karez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Output;
import org.karez.io.inp.ImportUnitConversion;
import org.karez.io.inp.ProblemMerger;
import org.karez.model.FlowUnits;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.simulation.Outcome;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code karez convert}. */
@Command(name = "convert", sortOptions = false)
public final class ConvertCommand extends BuiltinCommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "IN", descriptionKey = "in")
    Path in;

    @Parameters(index = "1", arity = "0..1", paramLabel = "OUT", descriptionKey = "out")
    Path out;

    @Option(names = "--units", paramLabel = "FLOW", descriptionKey = "units")
    FlowUnits units;

    @Option(names = "--add", paramLabel = "FILE", descriptionKey = "add")
    List<Path> additions = new ArrayList<>();

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "scenario")
    String scenario;

    @Mixin
    FormatOptions options = new FormatOptions();

    @Option(names = "--from", paramLabel = "FORMAT", descriptionKey = "from")
    String from;

    @Option(names = "--to", paramLabel = "FORMAT", descriptionKey = "to")
    String to;

    @Option(names = "--list", descriptionKey = "list")
    boolean list;

    @Spec
    CommandSpec command;

    @Override
    public Integer call() {
        if (list) {
            Formats.all().forEach(this::describe);
            return Karez.DONE;
        }
        if (out == null) {
            throw UsageErrors.wrong(command.commandLine(), "convert.needsFiles");
        }
        Format target = to == null ? Formats.toWrite(out) : Formats.named(to);
        Project project = Project.open(in, from == null ? null : Formats.named(from), options.forReading(units));
        requireInputKept(in, project.format(), target);
        if (scenario != null) {
            if (!options.force
                    && FileRun.isSame(in, out)
                    && !project.network().getScenarios().isEmpty()) {
                throw new ProblemException(
                        CommandFault.SCENARIOS_WOULD_BE_LOST.error().at(Location.of(out)));
            }
            project.enter(scenario);
            Scenarios.dropOthers(project.network());
        }
        List<Problem> problems = new ArrayList<>(project.readingProblems());
        List<Format> read = new ArrayList<>(List.of(project.format()));
        boolean whole = isWhole(project, target);
        for (Path addition : additions) {
            Project.Addition added = project.add(addition, options.forReading(units));
            requireInputKept(addition, added.format(), target);
            read.add(added.format());
            problems.addAll(added.problems());
            whole &= added.problems().stream().noneMatch(Problem::isError);
        }
        options.requireUsed(read, target, command.commandLine());
        for (Problem problem : problems) {
            console.report(whole ? problem.asWarning() : problem);
        }
        if (!whole) {
            return Karez.FAILED;
        }
        if (units != null) {
            ImportUnitConversion.apply(project.network(), units).forEach(console::report);
        }
        if (!options.force) {
            ExistingFile.requireWorkKept(out, ExistingFile.namedWork(project.network()));
        }
        return write(project, target);
    }

    /** A file may be rewritten in its own format, but not turned into another. */
    private void requireInputKept(Path input, Format itsFormat, Format target) {
        if (!options.force && FileRun.isSame(input, out) && !itsFormat.equals(target)) {
            throw new ProblemException(CommandFault.INPUT_WOULD_BE_LOST
                    .error(itsFormat.name(), target.name())
                    .at(Location.of(out)));
        }
    }

    /** Whether a model with errors converts without loss. Its unreadable lines are kept in INP and .karez files. */
    private static boolean isWhole(Project project, Format target) {
        List<Problem> problems = project.readingProblems();
        return problems.stream().noneMatch(Problem::isError)
                || (project.format().holdsModel()
                        && target.holdsModel()
                        && problems.stream().noneMatch(ProblemMerger::isHopeless));
    }

    private int write(Project project, Format target) {
        NetworkResults results = units == null ? project.results().orElse(null) : null;
        try (ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 4)) {
            if (results == null
                    && (options.time != null || project.results().isPresent())
                    && FormatOptions.takes(target, Output.TIME)) {
                results = simulate(project, store);
                if (results == null) {
                    return Karez.FAILED;
                }
            }
            target.write(project.network(), results, out, options.forWriting(project.format()))
                    .forEach(console::report);
        }
        return Karez.DONE;
    }

    /** Null if the model does not run. */
    private NetworkResults simulate(Project project, ResultStore store) {
        List<Problem> errors =
                project.problems().stream().filter(Problem::isError).toList();
        errors.forEach(console::report);
        if (!errors.isEmpty()) {
            return null;
        }
        Simulation simulation = new Simulation(project.network());
        RunRecorder recorder = new RunRecorder(simulation, store);
        Outcome outcome = simulation.run(recorder.listener());
        outcome.problems().stream().map(project::locate).forEach(console::report);
        return outcome.failed() ? null : recorder.finish(outcome).results();
    }

    private void describe(Format format) {
        String ways = Console.TEXTS.get(
                format.canRead() && format.canWrite()
                        ? "convert.both"
                        : format.canRead() ? "convert.reads" : "convert.writes");
        String parameters =
                format.parameters().stream().map(Format.Parameter::id).collect(Collectors.joining(", "));
        console.out()
                .println("%-8s %-20s %-15s %s"
                        .formatted(format.id(), format.name(), ways, parameters)
                        .strip());
    }
}

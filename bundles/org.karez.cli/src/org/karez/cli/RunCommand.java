package org.karez.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code karez run}. */
@Command(name = "run")
public final class RunCommand extends BuiltinCommand {
    @Mixin
    ModelArgument model = new ModelArgument();

    @Parameters(index = "1", arity = "0..1", paramLabel = "REPORT.rpt", descriptionKey = "report")
    Path report;

    @Parameters(index = "2", arity = "0..1", paramLabel = "RESULTS.out", descriptionKey = "results")
    Path results;

    @Option(names = "--force", descriptionKey = "force")
    boolean force;

    /**
     * The commonest command lines are read here, as picocli takes longer to start than a small model to run. Null for
     * others.
     */
    static RunCommand withoutOptions(Console console, String... arguments) {
        int first = arguments.length > 0 && arguments[0].equals("run") ? 1 : 0;
        Path[] files = new Path[3];
        if (arguments.length == first
                || arguments.length > first + files.length
                || (first == 0 && !arguments[0].contains("."))) {
            return null;
        }
        for (int i = first; i < arguments.length; i++) {
            if (arguments[i].isEmpty() || arguments[i].startsWith("-")) {
                return null;
            }
            try {
                files[i - first] = Path.of(arguments[i]);
            } catch (InvalidPathException e) {
                return null;
            }
        }
        RunCommand command = new RunCommand();
        command.console = console;
        command.model.file = files[0];
        command.report = files[1];
        command.results = files[2];
        return command;
    }

    @Override
    public Integer call() {
        Project project = model.open();
        project.problems().forEach(console::report);
        try (FileRun files = new FileRun(project, report, results, force)) {
            if (!project.canRun()) {
                files.refuse();
                return Karez.FAILED;
            }
            return run(project, files).failed() ? Karez.FAILED : Karez.DONE;
        }
    }

    private Outcome run(Project project, FileRun files) {
        Simulation simulation = new Simulation(project.network());
        Summary summary = new Summary(simulation.nodes(), simulation.units());
        List<Problem> problems = new ArrayList<>();
        Outcome outcome;
        try (Progress progress = new Progress(console, simulation.times().duration(), System::nanoTime)) {
            RunListener observer =
                    report == null ? RunListener.all(List.of(progress, summary.listener(simulation))) : progress;
            outcome = files.run(simulation, observer, problems::add);
        }
        problems.forEach(console::report);
        files.namedFiles()
                .forEach(file -> console.err()
                        .println(Console.TEXTS.get(
                                "run.wroteNamedFile",
                                Names.printable(
                                        file.path().toAbsolutePath().normalize().toString()),
                                file.keyword())));
        if (report == null) {
            new SummaryText(project, simulation, console.out()).print(summary, outcome);
        }
        return outcome;
    }
}

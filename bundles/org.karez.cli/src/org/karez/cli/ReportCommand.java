package org.karez.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.ReportType;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import org.karez.studies.saved.SavedViews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code karez report}. */
@Command(name = "report", sortOptions = false)
public final class ReportCommand extends BuiltinCommand {
    @Mixin
    ReportOptions options = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        if (options.list) {
            (options.id == null ? ReportType.all() : List.of(ReportType.named(options.id)))
                    .forEach(type ->
                            options.describe(console, type.id(), type.name(), type.description(), type::parameters));
            return Karez.DONE;
        }
        options.requireModel();
        ReportType type = ReportType.named(options.id);
        if (type.isData() && options.format == null && options.file == null) {
            options.format = ReportFormat.CSV;
        }
        options.check(type.parameters());
        Project project = options.open(console);
        if (project == null) {
            return Karez.FAILED;
        }
        Arguments arguments = new Arguments(options.values);
        type.check(project.network(), arguments);
        options.checkKeptName(project.network(), type.id());
        try (ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 4)) {
            RunRecord run = project.results()
                    .map(results -> RunRecord.of(project.network(), results))
                    .orElseGet(() -> simulate(project, store));
            options.write(
                    type.build(
                            run,
                            Scenarios.titled(options.model.getFileName().toString(), project.network()),
                            arguments,
                            share -> {}),
                    console);
            options.keep(project.network(), () -> SavedViews.of(type, options.values, project.network()), console);
            return run.outcome().filter(Outcome::failed).isPresent() ? Karez.FAILED : Karez.DONE;
        }
    }

    private RunRecord simulate(Project project, ResultStore store) {
        Simulation simulation = new Simulation(project.network());
        RunRecorder recorder = new RunRecorder(simulation, store);
        List<Problem> problems = new ArrayList<>();
        Outcome outcome;
        try (FileRun files = FileRun.readOnly(project);
                Progress progress = new Progress(console, simulation.times().duration(), System::nanoTime)) {
            outcome = files.run(simulation, RunListener.all(List.of(progress, recorder.listener())), problems::add);
        }
        problems.forEach(console::report);
        return recorder.finish(outcome);
    }
}

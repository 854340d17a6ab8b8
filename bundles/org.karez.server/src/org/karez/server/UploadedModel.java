package org.karez.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.io.file.PendingFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.reports.ReportType;
import org.karez.reports.content.Content;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunArchive;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import org.karez.studies.StudyType;

/** A job's model, in a worker. No file that it names is ever touched. */
final class UploadedModel {
    private static final String ARCHIVE = "run.cache";

    private final Path folder;
    private final String name;
    private final Project project;

    /** Null for a plain run. */
    private final Map<?, ?> study;

    private final List<Problem> problems;

    UploadedModel(Path folder) throws IOException {
        this.folder = folder;
        Map<?, ?> request = Json.load(folder.resolve(Job.REQUEST));
        name = (String) request.get("name");
        Map<String, String> reading = new HashMap<>(Map.of(Input.ALONE, "true"));
        reading.computeIfAbsent(Input.ENCODING, none -> (String) request.get("encoding"));
        Arguments arguments = new Arguments(reading);
        Format format = Formats.toRead(new Input(folder.resolve(Job.MODEL), arguments, null));
        if (!format.holdsModel()) {
            throw new ProblemException(ServerFault.NOT_A_MODEL.error(format.name()));
        }
        project = Project.open(folder.resolve(Job.MODEL), format, arguments);
        project.enter((String) request.get("scenario"));
        study = (Map<?, ?>) request.get("study");
        Network network = project.network();
        List<String> files = Stream.of(
                        network.getHydraulics().getFile(),
                        network.getReport().getFile(),
                        network.getMap().getCoordinatesFile(),
                        network.getMap().getBackdropFile())
                .filter(file -> file != null && !file.isBlank())
                .toList();
        problems = new ArrayList<>(project.problems());
        problems.removeIf(
                problem -> !problem.isError() && Literals.HYDRAULIC_OPTIONS__FILE_USE.equals(problem.property()));
        files.forEach(file -> problems.add(ServerFault.FILE_IGNORED.warning(Names.shortened(file))));
    }

    Map<String, Object> run(long mostBytes, DoubleConsumer progress) throws IOException {
        if (!project.canRun()) {
            return Worker.failure(problems);
        }
        if (study != null) {
            return study(mostBytes, progress);
        }
        Simulation simulation = new Simulation(project.network());
        Simulation.Times times = simulation.times();
        long periods = (times.duration() - times.reportStart()) / times.reportStep() + 1;
        long periodBytes = periods
                * StoredResults.bytesPerPeriod(
                        simulation.nodes().size(), simulation.links().size());
        if (periodBytes > mostBytes) {
            return Worker.failure(List.of(ServerFault.RESULTS_TOO_LARGE.error(mostBytes / 1e6)));
        }
        try (ResultStore store = store()) {
            RunRecord run = record(simulation, store, progress);
            // How many steps a run takes is not known beforehand. Without an archive, a report runs the model again.
            if (periodBytes + RunArchive.bytesOfSteps(run) <= mostBytes) {
                try (PendingFile archive = new PendingFile(folder.resolve(ARCHIVE), 0)) {
                    RunArchive.write(run, archive.stream());
                    archive.commit();
                }
            }
            StoredResults.write(run, folder);
            Outcome outcome = run.outcome().orElseThrow();
            outcome.problems().stream().map(project::locate).forEach(problems::add);
            Map<String, Object> answer = Worker.outcome(outcome.failed() ? Job.State.FAILED : Job.State.DONE, problems);
            answer.put(
                    "results",
                    Json.object(
                            "nodes", simulation.nodes().size(),
                            "links", simulation.links().size(),
                            "periods", run.periodCount(),
                            "reportStart", times.reportStart(),
                            "reportStep", times.reportStep()));
            return answer;
        }
    }

    private Map<String, Object> study(long mostBytes, DoubleConsumer progress) throws IOException {
        StudyType.Result result = StudyType.named((String) study.get("report"))
                .run(project.network(), Scenarios.titled(name, project.network()), valuesOf(study), null, share -> {
                    if (!Double.isNaN(share)) {
                        progress.accept(share);
                    }
                });
        Path file = folder.resolve(Job.STUDY);
        write(result.content(), study, file);
        if (Files.size(file) > mostBytes) {
            Files.delete(file);
            return Worker.failure(List.of(ServerFault.RESULTS_TOO_LARGE.error(mostBytes / 1e6)));
        }
        problems.addAll(result.problems());
        return Worker.outcome(Job.State.DONE, problems);
    }

    private static Map<String, String> valuesOf(Map<?, ?> order) {
        Map<String, String> values = new HashMap<>();
        ((Map<?, ?>) order.get("values")).forEach((key, value) -> values.put((String) key, (String) value));
        return values;
    }

    private static void write(Content content, Map<?, ?> order, Path file) {
        PageSetup setup =
                PageSetup.of(PageSetup.Paper.valueOf((String) order.get("paper")), (Boolean) order.get("landscape"));
        ReportFormat.valueOf((String) order.get("format")).write(content, setup, file, share -> {});
    }

    private ResultStore store() {
        return new ResultStore(Runtime.getRuntime().maxMemory() / 8, folder);
    }

    private static RunRecord record(Simulation simulation, ResultStore store, DoubleConsumer progress) {
        RunRecorder recorder = new RunRecorder(simulation, store);
        RunListener clock = new RunListener() {
            @Override
            public void state(NetworkState state) {
                progress.accept((double) state.time()
                        / (double) Math.max(simulation.times().duration(), 1));
            }
        };
        return recorder.finish(simulation.run(RunListener.all(List.of(clock, recorder.listener()))));
    }

    Map<String, Object> report(Map<?, ?> order) throws IOException {
        Map<String, String> values = valuesOf(order);
        ReportType type = ReportType.named((String) order.get("report"));
        type.check(project.network(), new Arguments(values));
        return withRun(run -> write(
                type.build(run, Scenarios.titled(name, project.network()), new Arguments(values), share -> {}),
                order,
                Path.of((String) order.get("file"))));
    }

    Map<String, Object> values(Map<?, ?> order) throws IOException {
        return withRun(run -> ResultQuery.in(order).answerFromRun(run, Path.of((String) order.get("file"))));
    }

    private interface RunReader {
        void read(RunRecord run) throws IOException;
    }

    /** Reads the stored run or, if another version of Karez stored that, runs the model again. */
    private Map<String, Object> withRun(RunReader reader) throws IOException {
        if (!project.canRun()) {
            return Worker.failure(problems);
        }
        Simulation simulation = new Simulation(project.network());
        try (StoredResults stored = new StoredResults(folder);
                ResultStore steps = store();
                ResultStore store = store()) {
            RunRecord run = archived(new NetworkResults(simulation.nodes(), simulation.links(), stored), steps)
                    .orElseGet(() -> record(simulation, store, share -> {}));
            reader.read(run);
        }
        return Worker.outcome(Job.State.DONE, List.of());
    }

    private Optional<RunRecord> archived(NetworkResults results, ResultStore steps) {
        try (InputStream archive = Files.newInputStream(folder.resolve(ARCHIVE))) {
            return RunArchive.read(project.network(), results, steps, archive);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}

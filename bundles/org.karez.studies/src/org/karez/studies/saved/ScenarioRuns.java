package org.karez.studies.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.scenario.SharedData;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;

/** The scenarios that a project's report shows. Each is entered, checked and simulated once, when first needed. */
final class ScenarioRuns implements AutoCloseable {
    private final Network project;
    private final Map<String, Network> models = new HashMap<>();
    private final Map<String, RunRecord> runs = new HashMap<>();
    private final List<ResultStore> stores = new ArrayList<>();

    ScenarioRuns(Network project) {
        this.project = project;
    }

    /** A copy of the project with a scenario active, and with the saved studies as they are now. */
    Network model(String scenario) {
        Network model = models.computeIfAbsent(scenario, absent -> {
            Network copy = Networks.copy(project);
            Scenarios.enter(copy, scenario);
            requireNoError(Validation.check(copy));
            return copy;
        });
        SharedData.copy(Literals.NETWORK__SAVED_VIEWS, project, model);
        return model;
    }

    /** A run that fails is a {@code ProblemException}, as its results cover only a part of the time. */
    RunRecord run(String scenario, DoubleConsumer progress) {
        Network model = model(scenario);
        return runs.computeIfAbsent(scenario, absent -> simulate(model, progress));
    }

    private RunRecord simulate(Network model, DoubleConsumer progress) {
        Simulation simulation = new Simulation(model);
        double duration = (double) Math.max(simulation.times().duration(), 1);
        stores.add(new ResultStore(
                Runtime.getRuntime().maxMemory() / 8 / Scenarios.names(project).size()));
        RunRecorder recorder = new RunRecorder(simulation, stores.getLast());
        Outcome outcome = simulation.run(RunListener.all(List.of(recorder.listener(), new RunListener() {
            @Override
            public void state(NetworkState state) {
                progress.accept(Math.min((double) state.time() / duration, 1));
            }
        })));
        requireNoError(outcome.problems());
        return recorder.finish(outcome);
    }

    private static void requireNoError(List<Problem> problems) {
        problems.stream().filter(Problem::isError).findFirst().ifPresent(error -> {
            throw new ProblemException(error);
        });
    }

    @Override
    public void close() {
        stores.forEach(ResultStore::close);
    }
}

package org.karez.reports.builtin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;

/** The lines of a time series in scenarios other than the one that was run. Each of those is simulated for it. */
final class ScenarioSeries {
    private ScenarioSeries() {}

    /** Of names between commas, or of {@code all}, without the active scenario. The base has the name null. */
    static List<String> named(Network network, String typed) {
        Stream<String> names = typed.strip().equalsIgnoreCase("all")
                ? Scenarios.names(network).stream()
                : Stream.of(typed.split(",", -1))
                        .filter(name -> !name.isBlank())
                        .map(name -> Scenarios.find(network, name));
        return names.distinct()
                .filter(name -> !Objects.equals(name, Scenarios.active(network)))
                .toList();
    }

    /** Gives a reader the run of a scenario. One that has errors, or fails, is a {@code ProblemException}. */
    static void run(Network network, String name, DoubleConsumer progress, Consumer<RunRecord> reader) {
        Network plain = Scenarios.resolve(network, name);
        requireNoError(name, Validation.check(plain));
        Simulation simulation = new Simulation(plain);
        double duration = (double) Math.max(simulation.times().duration(), 1);
        try (ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 16)) {
            RunRecorder recorder = new RunRecorder(simulation, store);
            Outcome outcome = simulation.run(RunListener.all(List.of(recorder.listener(), new RunListener() {
                @Override
                public void state(NetworkState state) {
                    progress.accept(Math.min((double) state.time() / duration, 1));
                }
            })));
            requireNoError(name, outcome.problems());
            reader.accept(recorder.finish(outcome));
        }
    }

    private static void requireNoError(String name, List<Problem> problems) {
        problems.stream().filter(Problem::isError).findFirst().ifPresent(error -> {
            throw BuiltInFault.SCENARIO_FAILED.of(Scenarios.label(name), error.cause());
        });
    }

    /** The element of the same ID in another scenario's model. */
    static Optional<Element> twin(Element element, Network other) {
        return Optional.ofNullable(
                element instanceof Node
                        ? Networks.byId(other.getNodes()).get(element.getId())
                        : Networks.byId(other.getLinks()).get(element.getId()));
    }
}

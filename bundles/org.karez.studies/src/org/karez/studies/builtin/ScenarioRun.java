package org.karez.studies.builtin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.content.Column;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;

/** One scenario's whole run. It has no record if its model has errors. */
record ScenarioRun(String name, RunRecord record, ResultStore store, List<Problem> problems) implements AutoCloseable {
    static ScenarioRun of(Network plain, String name, DoubleConsumer progress) {
        List<Problem> problems = Validation.check(plain);
        if (problems.stream().anyMatch(Problem::isError)) {
            return new ScenarioRun(name, null, null, problems);
        }
        Simulation simulation = new Simulation(plain);
        ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 16);
        try {
            RunRecorder recorder = new RunRecorder(simulation, store);
            Outcome outcome = simulation.runAhead(RunListener.all(List.of(recorder.listener(), new RunListener() {
                @Override
                public void state(NetworkState state) {
                    progress.accept(Math.min(
                            (double) state.time()
                                    / (double) Math.max(simulation.times().duration(), 1),
                            1));
                }
            })));
            return new ScenarioRun(name, recorder.finish(outcome), store, outcome.problems());
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    String label() {
        return Scenarios.label(name);
    }

    Optional<Problem> failure() {
        return problems.stream().filter(Problem::isError).findFirst();
    }

    static List<Column> columns(Network network) {
        return List.of(
                Parts.text("scenario"),
                Parts.column("all.lowest", Measure.PRESSURE, network),
                Parts.text("all.at"),
                Parts.column("all.highest", Measure.PRESSURE, network),
                Parts.whole("all.below"),
                Parts.column("all.consumed", Measure.FLOW, network),
                Column.number(Parts.get("all.energy"), "kW", 1),
                Parts.whole("all.warnings"),
                Parts.text("verdict"));
    }

    /**
     * A row under {@link #columns}. Pressures are those of junctions with a demand, and one that is cut off is below
     * any limit.
     */
    List<?> keyFigures(double leastPressure) {
        if (failure().isPresent() || record.periodCount() == 0) {
            return Parts.failedRow(label(), 9, failure().map(Problem::cause).orElse(""));
        }
        List<Node> consumers =
                record.network().getNodes().stream().filter(Parts::hasDemand).toList();
        float[] lowest = record.over(Statistic.MINIMUM, share -> {}).ranked(Measure.PRESSURE, consumers);
        float[] highest = record.over(Statistic.MAXIMUM, share -> {}).ranked(Measure.PRESSURE, consumers);
        Optional<Integer> worst =
                IntStream.range(0, lowest.length).boxed().min(Comparator.comparingDouble(i -> lowest[i]));
        Outcome outcome = record.outcome().orElseThrow();
        return Arrays.asList(
                label(),
                worst.<Object>map(i -> Float.isFinite(lowest[i]) ? (Object) lowest[i] : Parts.get("cutOff"))
                        .orElse(null),
                worst.map(i -> consumers.get(i).getId()).orElse(null),
                IntStream.range(0, highest.length)
                        .mapToDouble(i -> highest[i])
                        .max()
                        .orElse(Double.NaN),
                IntStream.range(0, lowest.length)
                        .filter(i -> !(lowest[i] >= leastPressure))
                        .count(),
                outcome.flowBalance().orElseThrow().consumers(),
                outcome.pumps().stream()
                        .mapToDouble(pump -> pump.meanPower() * pump.utilisation() / 100)
                        .sum(),
                problems.size(),
                Parts.get("all.ran"));
    }

    @Override
    public void close() {
        Optional.ofNullable(store).ifPresent(ResultStore::close);
    }
}

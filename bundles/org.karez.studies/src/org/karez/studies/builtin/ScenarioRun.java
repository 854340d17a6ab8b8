package org.karez.studies.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import org.karez.simulation.results.Variable;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.summary.Extremes;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.Summary;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;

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
            return new ScenarioRun(
                    name,
                    recorder.finish(outcome),
                    store,
                    Stream.concat(problems.stream(), outcome.problems().stream())
                            .toList());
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
                StudyTexts.text("scenario"),
                StudyTexts.column("all.lowest", Variables.PRESSURE, network),
                StudyTexts.text("all.at"),
                StudyTexts.column("all.highest", Variables.PRESSURE, network),
                StudyTexts.whole("all.below"),
                StudyTexts.column("all.consumed", Variables.FLOW, network),
                Column.number(StudyTexts.get("all.energy"), "kW", 1),
                StudyTexts.whole("all.warnings"),
                StudyTexts.text("verdict"));
    }

    /**
     * A row under {@link #columns}. Pressures are those of the consumers, and one that is cut off is below
     * any limit.
     */
    List<?> keyFigures(double leastPressure) {
        if (failure().isPresent() || record.periodCount() == 0) {
            return StudyTexts.failedRow(
                    label(), 9, failure().map(Problem::cause).orElse(""));
        }
        Summary summary = Summary.of(record, share -> {});
        Extremes service = summary.servicePressure();
        List<Node> cutOff = summary.consumersCutOff();
        float[] lowest = record.over(Statistic.MINIMUM, share -> {}).period().column(Variable.PRESSURE);
        boolean hasLowest = cutOff.isEmpty() && !service.isEmpty();
        return Arrays.asList(
                label(),
                hasLowest ? (Object) service.lowest().value() : cutOff.isEmpty() ? null : StudyTexts.get("cutOff"),
                hasLowest
                        ? service.lowest().node().getId()
                        : cutOff.isEmpty() ? null : cutOff.getFirst().getId(),
                service.isEmpty() ? Double.NaN : service.highest().value(),
                IntStream.of(Consumers.among(record.results().nodes()))
                        .filter(node -> !(lowest[node] >= (float) leastPressure))
                        .count(),
                summary.mean(StepFigures.Figure.CONSUMPTION),
                record.outcome().orElseThrow().pumps().stream()
                        .mapToDouble(pump -> pump.meanPower() * pump.utilisation() / 100)
                        .sum(),
                problems.size(),
                StudyTexts.get("all.ran"));
    }

    /** How many junctions with customers leave the range of pressures at any time, with a row for each scenario. */
    static Table complianceTable(Inquiry inquiry, List<List<?>> rows) {
        UnaryOperator<String> limit =
                id -> Numbers.plain(inquiry.number(id)) + " " + Variables.PRESSURE.unit(inquiry.network(), null);
        return Table.of(
                StudyTexts.get("all.compliance"),
                List.of(
                        StudyTexts.text("scenario"),
                        Column.number(StudyTexts.get("all.under", limit.apply("least-pressure")), "", 0),
                        Column.number(StudyTexts.get("all.over", limit.apply("max-pressure")), "", 0),
                        StudyTexts.percent("all.within")),
                rows,
                row -> row);
    }

    /** A row of {@link #complianceTable}. The share is rounded down, so that 100% means all. */
    List<?> compliance(Inquiry inquiry) {
        if (failure().isPresent() || record.periodCount() == 0) {
            return Arrays.asList(label(), null, null, null);
        }
        float[] lowest = record.over(Statistic.MINIMUM, share -> {}).period().column(Variable.PRESSURE);
        float[] highest = record.over(Statistic.MAXIMUM, share -> {}).period().column(Variable.PRESSURE);
        float least = (float) inquiry.number("least-pressure");
        float most = (float) inquiry.number("max-pressure");
        IntPredicate low = node -> !(lowest[node] >= least);
        IntPredicate high = node -> highest[node] > most;
        int[] customers = Consumers.among(record.results().nodes());
        long within = IntStream.of(customers).filter(low.or(high).negate()).count();
        return List.of(
                label(),
                IntStream.of(customers).filter(low).count(),
                IntStream.of(customers).filter(high).count(),
                Math.floor(1000.0 * (double) within / customers.length) / 10);
    }

    @Override
    public void close() {
        Optional.ofNullable(store).ifPresent(ResultStore::close);
    }
}

package org.karez.studies;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.karez.io.format.Arguments;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.ElementValues;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.ScenarioChange;
import org.karez.model.StudyOutput;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.Answers;
import org.karez.reports.Parameter;
import org.karez.reports.content.Column;
import org.karez.simulation.Batch;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecorder;

/** A study's model and parameters, and the means to solve its variants. Nodes and links are indexed as in results. */
public final class Inquiry extends Answers {
    /** Solves the variants of a plan, on this machine or on a cluster. */
    interface VariantSolver {
        void solve(Inquiry inquiry, double[] plan, int count, Consumer<Finding> findings);
    }

    private final Network whole;
    private final VariantSolver variantSolver;
    private final DoubleConsumer progress;
    private Simulation simulation;
    private double from;
    private double to = 1;
    private Network proposal;
    private final List<StudyOutput> outputs = new ArrayList<>();
    private volatile boolean readScenarios;

    /** {@code whole} is the user's model with its scenarios. It is not changed. */
    Inquiry(
            List<Parameter> parameters,
            Arguments arguments,
            Network whole,
            VariantSolver variantSolver,
            DoubleConsumer progress) {
        super(parameters, arguments, Scenarios.resolve(whole, Scenarios.active(whole)));
        this.whole = whole;
        this.variantSolver = variantSolver;
        this.progress = progress;
    }

    /** The simulation of the model as the study has adapted it. */
    @Internal
    public synchronized Simulation simulation() {
        simulation = simulation == null ? new Simulation(network()) : simulation;
        return simulation;
    }

    /** The model as the user has it, with its scenarios. */
    @Internal
    public Network whole() {
        readScenarios = true;
        return whole;
    }

    /** Whether the study has asked for the other scenarios, so that its result may depend on them. */
    boolean hasReadScenarios() {
        return readScenarios;
    }

    /** Junctions come first. */
    public List<Node> nodes() {
        return simulation().nodes();
    }

    public List<Link> links() {
        return simulation().links();
    }

    public int junctionCount() {
        return simulation().junctionCount();
    }

    public int indexOf(Element element) {
        return simulation().indexOf(element);
    }

    /** Begins a stage of the work, whose progress runs from one fraction of the whole study to another. */
    public void stage(double start, double end) {
        from = start;
        to = end;
    }

    /** Reports the fraction of this stage that is done. It throws if the user has cancelled. */
    public void progress(double share) {
        progress.accept(from + share * (to - from));
    }

    /** Solves {@code count} variants, here or on a cluster, and passes on their findings in order, one at a time. */
    public void solve(double[] plan, int count, ObjIntConsumer<Finding> findings) {
        int[] next = {0};
        variantSolver.solve(this, plan, count, finding -> {
            findings.accept(finding, next[0]++);
            progress((double) next[0] / count);
        });
    }

    public List<Finding> solve(double[] plan, int count) {
        List<Finding> findings = new ArrayList<>();
        solve(plan, count, (finding, index) -> findings.add(finding));
        return findings;
    }

    /** Solves one trial here. Others can continue from the variant. If it fails, that is a {@code ProblemException}. */
    public Variant solveAlone(Trial trial) {
        return new Batch(simulation())
                .runAlone(
                        new Attempt(trial, () -> {}, problem -> {
                            throw new ProblemException(problem);
                        }),
                        this::isCancelled);
    }

    /** The model at its first hydraulic time at or after {@code seconds}, or at its last if the run ends before. */
    public Variant stateAt(long seconds) {
        return solveAlone(new Trial() {
            @Override
            public void prepare(Variant variant) {}

            @Override
            public Variation.Next solved(Variant variant) {
                return variant.time() < seconds ? Variation.Next.LATER : Variation.Next.STOP;
            }

            @Override
            public double[] result() {
                return new double[0];
            }
        });
    }

    /**
     * Makes what the study has found for some elements a variable, which maps, tables and queries can then use.
     *
     * @param id such as {@code available-fire-flow}
     * @param column its label, its unit and its decimals
     */
    public void publish(String id, Column column, Map<? extends Element, Double> values) {
        if (!values.isEmpty()) {
            Map<String, Double> byKey = new TreeMap<>();
            values.forEach((element, value) -> byKey.put(SavedReferences.keyOf(element), value));
            StudyOutput output = eINSTANCE.createStudyOutput();
            output.setVariableId(id);
            output.setLabel(column.label());
            output.setUnit(column.unit());
            output.setDecimals(column.decimals());
            ElementKinds.ALL.stream()
                    .filter(kind -> values.keySet().stream().anyMatch(kind::isInstance))
                    .map(ElementKinds::id)
                    .forEach(output.getKinds()::add);
            output.setValues(new ElementValues(byKey));
            outputs.add(output);
        }
    }

    /** As {@link #publish(String, Column, Map)}, with the legend that maps then colour it by. */
    @Internal
    public void publish(String id, Column column, Map<? extends Element, Double> values, Legend legend) {
        publish(id, column, values);
        if (!values.isEmpty()) {
            outputs.getLast().setLegend(Legends.asSaved(legend, column.unit()));
        }
    }

    List<StudyOutput> outputs() {
        return List.copyOf(outputs);
    }

    @Internal
    @Override
    protected boolean canRun() {
        return true;
    }

    /** Parameters are read before the study adapts the model, so results are those of the user's own run. */
    @Internal
    @Override
    protected List<Element> select(Query query) {
        if (!query.needsResults()) {
            return super.select(query);
        }
        try (ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 16)) {
            Simulation plain = new Simulation(network());
            RunRecorder recorder = new RunRecorder(plain, store);
            Outcome outcome = plain.run(RunListener.all(List.of(recorder.listener(), new RunListener() {
                @Override
                public void state(NetworkState state) {
                    progress.accept(Double.NaN);
                }
            })));
            outcome.problems().stream().filter(Problem::isError).findFirst().ifPresent(failure -> {
                throw new ProblemException(failure);
            });
            return query.select(Scope.of(recorder.finish(outcome), null));
        }
    }

    /** Offers the user a scenario: the model as they have it, with these changes. */
    public void propose(Consumer<Network> changes) {
        proposal = Scenarios.resolve(whole, Scenarios.active(whole));
        changes.accept(proposal);
    }

    List<ScenarioChange> proposal() {
        return proposal == null ? List.of() : Differences.between(whole, proposal);
    }

    /** Solves a range of variants on this machine's threads. */
    void solveHere(IntFunction<Trial> trials, int first, int count, int threads, Consumer<Finding> findings) {
        Map<Integer, Finding> early = new HashMap<>();
        int[] next = {0};
        ObjIntConsumer<Finding> inOrder = (finding, index) -> {
            synchronized (early) {
                early.put(index, finding);
                while (early.containsKey(next[0])) {
                    findings.accept(early.remove(next[0]++));
                }
            }
        };
        Batch usual = new Batch(simulation());
        new Batch(simulation(), Math.min(threads, usual.threads()), usual.vectors())
                .run(
                        count,
                        index -> {
                            Trial trial = trials.apply(first + index);
                            return new Attempt(
                                    trial,
                                    () -> inOrder.accept(new Finding(trial.result(), ""), index),
                                    problem -> inOrder.accept(new Finding(new double[0], problem.cause()), index));
                        },
                        this::isCancelled,
                        ended -> {});
    }

    /** Checks for cancellation by reporting a progress of NaN, to which the receiver may respond by throwing. */
    private boolean isCancelled() {
        progress.accept(Double.NaN);
        return false;
    }

    private record Attempt(Trial trial, Runnable whenFinished, Consumer<Problem> whenFailed) implements Variation {
        @Override
        public void prepare(Variant variant) {
            trial.prepare(variant);
        }

        @Override
        public Next solved(Variant variant) {
            return trial.solved(variant);
        }

        @Override
        public void finished() {
            whenFinished.run();
        }

        @Override
        public void failed(Problem problem) {
            whenFailed.accept(problem);
        }
    }
}

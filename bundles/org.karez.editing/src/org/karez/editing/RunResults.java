package org.karez.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.karez.editing.history.History;
import org.karez.editing.history.Snapshot;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.problem.Problem;
import org.karez.model.units.Units;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.Variable;

/** What a run of a draft gave, in terms of the draft's own elements, and the reporting time that is on show. */
public final class RunResults implements AutoCloseable {
    private final ResultStore store;
    private final NetworkResults results;
    private final History.State state;
    private final List<Problem> problems;
    private final Units units;
    private final Period shown;
    private int period;

    private RunResults(Snapshot snapshot, NetworkResults found, ResultStore store, List<Problem> problems) {
        this.store = store;
        this.problems = problems.stream().map(snapshot::original).toList();
        results = found.about(
                found.nodes().stream()
                        .map(node -> (Node) snapshot.original(node))
                        .toList(),
                found.links().stream()
                        .map(link -> (Link) snapshot.original(link))
                        .toList());
        state = snapshot.state();
        units = Units.of(snapshot.network());
        shown = new Period(results.nodes().size(), results.links().size());
        show(0);
    }

    /**
     * Simulates a model that has no errors.
     *
     * @param scratch the folder for results that are too many for the memory
     * @param progress hears the share that is done, and may throw to end the run
     */
    public static RunResults run(Snapshot snapshot, Path scratch, DoubleConsumer progress) {
        Simulation simulation = new Simulation(snapshot.network());
        double duration = (double) Math.max(simulation.times().duration(), 1);
        RunListener reporter = new RunListener() {
            @Override
            public void state(NetworkState state) {
                progress.accept((double) state.time() / duration);
            }
        };
        ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 8, scratch);
        try {
            Outcome outcome = simulation.run(RunListener.all(List.of(reporter, store)));
            NetworkResults results = new NetworkResults(simulation.nodes(), simulation.links(), store);
            return new RunResults(snapshot, results, store, outcome.problems());
        } catch (RuntimeException | OutOfMemoryError e) {
            store.close();
            throw e;
        }
    }

    /** Results that came in a file, for the elements of the model that a draft has now. */
    public static RunResults of(NetworkResults found, Draft draft) {
        return new RunResults(draft.history().itself(), found, null, List.of());
    }

    public NetworkResults all() {
        return results;
    }

    /** The state of the draft that was run. */
    public History.State state() {
        return state;
    }

    public List<Problem> problems() {
        return problems;
    }

    public boolean failed() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** Those that the model had when it ran. */
    public Units units() {
        return units;
    }

    public int period() {
        return period;
    }

    /** Shows the nearest period that there is. */
    public void show(int wanted) {
        if (results.periodCount() > 0) {
            period = Math.clamp(wanted, 0, results.periodCount() - 1);
            results.read(period, shown);
        }
    }

    /** At the time on show; NaN for an element that was not in the run. */
    public float value(Element element, Variable variable) {
        int index = results.indexOf(element);
        return index < 0 || results.periodCount() == 0 ? Float.NaN : shown.column(variable)[index];
    }

    /** The same for many. It is quick where they stand in the order of the run, as they mostly do. */
    @SuppressWarnings("ReferenceEquality")
    public float[] values(List<? extends Element> elements, Variable variable) {
        Object[] ran = (variable.isOfNodes() ? results.nodes() : results.links()).toArray();
        Object[] wanted = elements.toArray();
        float[] column = shown.column(variable);
        float[] values = new float[wanted.length];
        int next = 0;
        for (int i = 0; i < values.length; i++) {
            int index = next < ran.length && ran[next] == wanted[i] ? next : results.indexOf((Element) wanted[i]);
            values[i] = index < 0 || results.periodCount() == 0 ? Float.NaN : column[index];
            next = index < 0 ? next : index + 1;
        }
        return values;
    }

    @Override
    public void close() {
        if (store != null) {
            store.close();
        }
    }
}

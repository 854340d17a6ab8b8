package org.karez.editing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.history.History;
import org.karez.editing.history.ModelSnapshot;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.problem.Problem;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import org.karez.simulation.variables.ElementVariable;

/** The results of a draft's run, in terms of the draft's own elements, and the time or statistic that is displayed. */
public final class RunResults implements AutoCloseable {
    /** The run on a copy of the model, which any thread may read until it closes this. */
    public record Loan(RunRecord run, ModelSnapshot snapshot, Runnable release) implements AutoCloseable {
        @Override
        public void close() {
            release.run();
        }
    }

    private final ResultStore store;
    private final ModelSnapshot ran;
    private volatile RunRecord own;
    private List<Problem> problems;
    private final Period buffer;
    private final Map<ElementVariable, Boolean> relevant = new HashMap<>();

    private final Object lending = new Object();
    private Loan lent;
    private volatile boolean rebound;
    private Moment shown;
    private int period;

    private RunResults(ModelSnapshot snapshot, RunRecord run, ResultStore store) {
        this.store = store;
        ran = snapshot;
        problems = run.outcome().map(Outcome::problems).orElse(List.of()).stream()
                .map(snapshot::original)
                .toList();
        own = run.about(snapshot.network(), snapshot::original);
        lent = store == null ? null : new Loan(run, snapshot, () -> {});
        buffer = new Period(own.results().nodes().size(), own.results().links().size());

        show(0);
    }

    /**
     * Simulates a model that has no errors.
     *
     * @param scratch the folder for results that are too many for their scenario's share of the memory
     * @param progress receives the fraction that is done, and may throw to end the run
     */
    public static RunResults run(ModelSnapshot snapshot, Path scratch, DoubleConsumer progress) {
        Simulation simulation = new Simulation(snapshot.network());
        double duration = (double) Math.max(simulation.times().duration(), 1);
        RunListener reporter = new RunListener() {
            @Override
            public void state(NetworkState state) {
                progress.accept((double) state.time() / duration);
            }
        };
        ResultStore store = new ResultStore(
                Runtime.getRuntime().maxMemory()
                        / 4
                        / Math.max(snapshot.state().versions().size(), 2),
                scratch);
        try {
            RunRecorder recorder = new RunRecorder(simulation, store);
            Outcome outcome = simulation.run(RunListener.all(List.of(reporter, recorder.listener())));
            RunResults results = new RunResults(snapshot, recorder.finish(outcome), store);
            Statistic asked = snapshot.network().getTimes().getStatistic();
            if (asked != Statistic.NONE) {
                results.show(asked);
            }
            return results;
        } catch (RuntimeException | OutOfMemoryError e) {
            store.close();
            throw e;
        }
    }

    /** Results that came in a file, for the elements of the model that a draft has now. */
    public static RunResults of(NetworkResults found, Draft draft) {
        return new RunResults(draft.history().itself(), RunRecord.of(draft.network(), found), null);
    }

    /**
     * Takes over a draft's elements of the same IDs, for those that a change of scenario has removed and made again.
     */
    void rebind(Draft draft) {
        UnaryOperator<EObject> successor = object -> {
            Element twin = object instanceof Element element && !draft.holds(element)
                    ? draft.ids().find(element.eClass(), element.getId())
                    : null;
            return twin != null && twin.eClass().equals(object.eClass()) ? twin : object;
        };
        rebound = true;
        if (Stream.concat(all().nodes().stream(), all().links().stream())
                .anyMatch(each -> !successor.apply(each).equals(each))) {
            own = own.about(own.network(), successor);
            problems = problems.stream()
                    .map(each -> each.subject() == null
                            ? each
                            : each.about(successor.apply(each.subject()), each.property()))
                    .toList();
            shown = shown == null
                    ? null
                    : new Moment(shown.network(), own.results(), shown.period(), shown.statistic());
        }
    }

    /**
     * These results at the time, or as the statistic, of a moment of other results. Empty if they have no such time.
     */
    public Optional<Moment> momentLike(Moment other) {
        if (own.periodCount() == 0) {
            return Optional.empty();
        }
        if (other.statistic() != Statistic.NONE) {
            return Optional.of(own.over(other.statistic(), share -> {}));
        }
        int nearest = all().periodNear(other.period().time());
        return all().time(nearest) == other.period().time() ? Optional.of(own.at(nearest)) : Optional.empty();
    }

    public NetworkResults all() {
        return own.results();
    }

    /** Its elements are the draft's, and its network is {@link #ranNetwork}. */
    public RunRecord record() {
        return own;
    }

    /** The model as it was when it ran, for its units and options. */
    public Network ranNetwork() {
        return ran.network();
    }

    /** The state of the draft that was run. */
    public History.State state() {
        return ran.state();
    }

    public List<Problem> problems() {
        return problems;
    }

    public boolean failed() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The period that was last displayed. */
    public int period() {
        return period;
    }

    /** Empty if the run ended before its first reporting time. */
    public Optional<Moment> moment() {
        return Optional.ofNullable(shown);
    }

    /** The displayed statistic; NONE while a single time is displayed. */
    public Statistic statistic() {
        return shown == null ? Statistic.NONE : shown.statistic();
    }

    /** Shows the nearest period that there is. */
    public void show(int wanted) {
        if (own.periodCount() > 0) {
            period = Math.clamp(wanted, 0, own.periodCount() - 1);
            shown = own.at(period, buffer);
        }
    }

    /**
     * Shows a statistic of all times, if there are several. The first call reads them all, unless a {@link Loan} has.
     */
    public void show(Statistic statistic) {
        if (own.periodCount() > 1) {
            shown = own.over(statistic, share -> {});
        }
    }

    /** Goes to the time that earlier results were showing. If they showed a statistic, so do these. */
    public void showAs(RunResults earlier) {
        if (statistic() == Statistic.NONE && own.periodCount() > 0 && earlier.own.periodCount() > 0) {
            show(all().periodNear(earlier.all().time(earlier.period)));
        }
    }

    /** The displayed value; NaN for an element that was not in the run, and for the head of a node that is cut off. */
    public float value(Element element, ElementVariable variable) {
        return shown == null ? Float.NaN : (float) shown.value(variable, element);
    }

    /** Whether a result variable applies to the model that was run. */
    public boolean has(ElementVariable variable) {
        return relevant.computeIfAbsent(
                variable, absent -> variable.isRelevantTo(ranNetwork()) && (store != null || !variable.needsSolver()));
    }

    /**
     * Keeps the results open for work on another thread, which gets its loan from the supplier and must close that. It
     * sees the edits since the run, such as new names and measurements, unless one of them could change the results.
     */
    public Supplier<Loan> lend(History history) {
        Optional.ofNullable(store).ifPresent(ResultStore::hold);
        return () -> {
            synchronized (lending) {
                History.State now = history.state();
                if (lent == null
                        || ((rebound || !now.equals(lent.snapshot().state())) && now.numbers() == state().numbers())) {
                    ModelSnapshot fresh = history.snapshot();
                    if (lent == null || fresh.state().numbers() == state().numbers()) {
                        rebound = false;
                        lent = new Loan(own.about(fresh.network(), fresh.copies()), fresh, () -> {});
                    }
                }
                return new Loan(lent.run(), lent.snapshot(), this::close);
            }
        };
    }

    @Override
    public void close() {
        if (store != null) {
            store.close();
        }
    }

    /** Goes to the time, or the statistic, that other results show. */
    void showLike(RunResults other) {
        show(period);
        showAs(other);
        if (other.statistic() != Statistic.NONE) {
            show(other.statistic());
        }
    }
}

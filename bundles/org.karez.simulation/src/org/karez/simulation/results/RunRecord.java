package org.karez.simulation.results;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.HydraulicStep;
import org.karez.simulation.JournalEntry;
import org.karez.simulation.Outcome;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.StepFiguresBuilder;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Recording;

/**
 * A finished run, as maps, graphs and reports read it, from any thread. Periods are read when they are asked for, so
 * there may be more than the memory holds. A node that is cut off has NaN for its head and its pressure.
 */
public final class RunRecord {
    /** What a run gives besides its periods. */
    static final class Facts {
        /** Null for results that came from a file, which have no hydraulic steps either. */
        final Outcome outcome;

        final RowStore steps;
        final List<JournalEntry> journal;
        final long omitted;
        final List<BitSet> cutOff;

        /** For results that came in a file, it is filled when it is first needed. */
        final Map<Statistic, Period> statistics = new EnumMap<>(Statistic.class);

        /** For the minimum and the maximum, the time at which each node's pressure has it. */
        final Map<Statistic, long[]> pressureTimes = new EnumMap<>(Statistic.class);

        Facts(Outcome outcome, RowStore steps, List<JournalEntry> journal, long omitted, List<BitSet> cutOff) {
            this.outcome = outcome;
            this.steps = steps;
            this.journal = journal;
            this.omitted = omitted;
            this.cutOff = cutOff;
        }

        void keep(PeriodStatistic statistic) {
            pressureTimes.put(Statistic.MINIMUM, statistic.lowestPressureAt);
            pressureTimes.put(Statistic.MAXIMUM, statistic.highestPressureAt);
            Statistic.VALUES.forEach(mode -> statistic.result(mode).ifPresent(period -> statistics.put(mode, period)));
        }
    }

    private final Network network;
    private final NetworkResults results;
    final Facts facts;
    private final UnaryOperator<EObject> successor;

    RunRecord(Network network, NetworkResults results, Facts facts, UnaryOperator<EObject> successor) {
        this.network = network;
        this.results = results;
        this.facts = facts;
        this.successor = successor;
    }

    /** A record of results from a file. They have no totals and no journal, and do not say which nodes were cut off. */
    @Internal
    public static RunRecord of(Network network, NetworkResults results) {
        return new RunRecord(
                network, results, new Facts(null, null, List.of(), 0, List.of()), UnaryOperator.identity());
    }

    /** The same run, for another copy of its model. The function maps each object to its counterpart in that copy. */
    @Internal
    public RunRecord about(Network other, UnaryOperator<EObject> counterpart) {
        NetworkResults same = results.about(
                results.nodes().stream()
                        .map(node -> (Node) counterpart.apply(node))
                        .toList(),
                results.links().stream()
                        .map(link -> (Link) counterpart.apply(link))
                        .toList());
        return new RunRecord(other, same, facts, object -> counterpart.apply(successor.apply(object)));
    }

    public Network network() {
        return network;
    }

    /** The results as EPANET gives them, with heads and pressures even for nodes that are cut off. */
    public NetworkResults results() {
        return results;
    }

    /** The run's outcome; empty for results from a file. Pass the model objects in it through {@link #own}. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(facts.outcome);
    }

    /** The run's journal. Pass the model objects in it through {@link #own}. */
    @Internal
    public List<JournalEntry> journal() {
        return facts.journal;
    }

    /** How many entries the journal had no room for. */
    @Internal
    public long omittedEntries() {
        return facts.omitted;
    }

    /** Maps an object of the outcome or the journal to its counterpart in {@link #network}. */
    @SuppressWarnings("unchecked") // A copy is of the same class.
    public <T extends EObject> T own(T object) {
        return (T) successor.apply(object);
    }

    public int periodCount() {
        return results.periodCount();
    }

    /** The reporting times, in hours into the run. */
    public double[] hours() {
        return IntStream.range(0, periodCount())
                .mapToDouble(period -> (double) results.time(period) / 3600)
                .toArray();
    }

    /** Reads one reporting time, counted from zero. */
    public Moment at(int period) {
        return at(period, new Period(results.nodes().size(), results.links().size()));
    }

    /** Reads one reporting time into a period that the caller reuses. */
    @Internal
    public Moment at(int period, Period into) {
        results.read(period, into);
        cutOff(period).stream().forEach(into::cutOff);
        return new Moment(network, results, into, results.statistic());
    }

    private BitSet cutOff(int period) {
        return period < facts.cutOff.size() ? facts.cutOff.get(period) : new BitSet();
    }

    /** Visits all reporting times. The reader must not keep a moment. Progress is the fraction done. */
    public void forEach(Consumer<Moment> reader, DoubleConsumer progress) {
        Period period = new Period(results.nodes().size(), results.links().size());
        for (int i = 0; i < periodCount(); i++) {
            progress.accept((double) i / periodCount());
            reader.accept(at(i, period));
        }
    }

    /**
     * A statistic of all hydraulic steps from the start of reporting, in which the mean is weighted by time. There must
     * be a reporting time. Results that came in a file have only reporting times, and the first call reads them all.
     */
    public Moment over(Statistic mode, DoubleConsumer progress) {
        requireTimes(mode);
        Period copy = new Period(results.nodes().size(), results.links().size());
        synchronized (facts) {
            if (facts.statistics.isEmpty()) {
                PeriodStatistic statistic = new PeriodStatistic(
                        results.nodes().size(), results.links().size());
                Recording derived = new Recording(network, results, false);
                forEachPeriodAsStep(
                        step -> {
                            derived.fill(step.values(), null);
                            statistic.add(step.values(), (double) step.seconds());
                        },
                        progress);
                facts.keep(statistic);
            }
            copy.copyFrom(Optional.ofNullable(facts.statistics.get(mode)).orElseThrow());
        }
        return new Moment(network, results, copy, mode);
    }

    /**
     * When a node's pressure first has the minimum or the maximum that {@link #over} has given. For the minimum of a
     * node that is cut off, it is when that begins. Empty for any other statistic.
     */
    @Internal
    public OptionalLong timeOfPressure(Statistic extreme, Element node) {
        int index = node instanceof Node ? results.indexOf(node) : -1;
        synchronized (facts) {
            long[] times = facts.pressureTimes.get(extreme);
            return times == null || index < 0 || results.statistic() != Statistic.NONE
                    ? OptionalLong.empty()
                    : OptionalLong.of(times[index]);
        }
    }

    /** Whether the hydraulic steps between the reporting times are known. */
    @Internal
    public boolean hasAllSteps() {
        return facts.steps != null;
    }

    /** Visits the hydraulic steps from which {@link #over} computes its statistics. The reader must not keep a step. */
    @Internal
    public void forEachStep(Consumer<StepFigures> reader, DoubleConsumer progress) {
        requireTimes(Statistic.NONE);
        if (!hasAllSteps()) {
            StepFiguresBuilder condenser = new StepFiguresBuilder(results.nodes(), results.links());
            forEachPeriodAsStep(step -> reader.accept(condenser.condense(step)), progress);
            return;
        }
        StepFigures figures = new StepFigures(results.nodes().size());
        for (int step = 0; step < facts.steps.count(); step++) {
            progress.accept((double) step / facts.steps.count());
            facts.steps.read(step, figures::readFrom);
            reader.accept(figures);
        }
    }

    /** Throws if the results hold only a different statistic, as one statistic cannot be computed from another. */
    private void requireTimes(Statistic wanted) {
        if (results.statistic() != Statistic.NONE && results.statistic() != wanted) {
            throw new ProblemException(ResultsFault.ONLY_A_STATISTIC.error(at(0).label()));
        }
    }

    private void forEachPeriodAsStep(Consumer<HydraulicStep> reader, DoubleConsumer progress) {
        Period period = new Period(results.nodes().size(), results.links().size());
        for (int i = 0; i < periodCount(); i++) {
            progress.accept((double) i / periodCount());
            long seconds = results.time(Math.min(i + 1, periodCount() - 1)) - results.time(i);
            reader.accept(new HydraulicStep(at(i, period).period(), seconds, null));
        }
    }

    /** One value; NaN for none. */
    public double value(ElementVariable variable, Element element, int period) {
        int index = results.indexOf(element);
        if (!variable.isResult() || index < 0) {
            return variable.number(element, network);
        }
        Variable column = variable.column();
        if (column != null) {
            boolean none = column.isOfNodes() != element instanceof Node
                    || ((column == Variable.HEAD || column == Variable.PRESSURE)
                            && cutOff(period).get(index));
            return none ? Double.NaN : results.value(period, column, index);
        }
        Recording recording = results.recorded == null ? null : results.recorded.recording();
        if (recording == null) {
            return at(period).value(variable, element);
        }
        int slot = recording.slot(variable, element, index);
        return slot < 0
                ? Recording.unrecorded(variable, element)
                : results.recorded.rows.floatAt(period, Float.BYTES * slot);
    }

    /** An element's value at each reporting time. */
    public double[] series(ElementVariable variable, Element element) {
        return IntStream.range(0, periodCount())
                .mapToDouble(period -> value(variable, element, period))
                .toArray();
    }

    /** @deprecated Use {@link #value(ElementVariable, Element, int)}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double value(Measure measure, Element element, int period) {
        return value(measure.entry(), element, period);
    }

    /** @deprecated Use {@link #series(ElementVariable, Element)}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double[] series(Measure measure, Element element) {
        return series(measure.entry(), element);
    }
}

package org.karez.simulation.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.simulation.HydraulicStep;
import org.karez.simulation.Journal;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.Stepper;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.StepFiguresBuilder;
import org.karez.simulation.variables.Recording;

/** Records everything about a run that reports may need. The creator of the store must close it. */
@Internal
public final class RunRecorder implements RunListener {
    private final Simulation simulation;
    private final ResultStore store;
    private final Journal journal;
    private final List<BitSet> cutOff = new ArrayList<>();
    private final PeriodStatistic statistic;
    private final StepFiguresBuilder condenser;
    private final NetworkResults results;
    private final Recording recording;
    private NetworkState current;

    public RunRecorder(Simulation simulation, ResultStore store) {
        this.simulation = simulation;
        this.store = store;
        journal = new Journal(simulation);
        results = new NetworkResults(simulation.nodes(), simulation.links(), store);
        recording = new Recording(simulation.network(), results, true);
        statistic = new PeriodStatistic(
                simulation.nodes().size(), simulation.links().size());
        condenser = new StepFiguresBuilder(simulation.nodes(), simulation.links());
    }

    /** The listener to pass to the run. */
    public RunListener listener() {
        return RunListener.all(List.of(this, journal));
    }

    @Override
    public boolean wantsPeriods() {
        return true;
    }

    @Override
    public boolean wantsEveryPeriod() {
        return true;
    }

    @Override
    public void state(NetworkState state) {
        current = state;
    }

    @Override
    public void period(Period period) {
        store.period(period);
        BitSet found = new BitSet();
        for (int node = 0; node < simulation.junctionCount(); node++) {
            if (current.isCutOff(node)) {
                found.set(node);
            }
        }
        cutOff.add(!cutOff.isEmpty() && cutOff.getLast().equals(found) ? cutOff.getLast() : found);
    }

    @Override
    public Recording recording() {
        return recording;
    }

    @Override
    public boolean wantsSteps() {
        return true;
    }

    @Override
    public void step(HydraulicStep step) {
        statistic.add(step.values(), (double) step.seconds());
        StepFigures figures = condenser.condense(step);
        store.steps.add(figures.bytes(), figures::writeTo);
    }

    /** The latest balanced results of a run that this recorder is listening to. */
    public Moment momentOf(Stepper run) {
        Period period = new Period(results.nodes().size(), results.links().size());
        period.copyFrom(run.present());
        IntStream.range(0, simulation.junctionCount())
                .filter(run.state()::isCutOff)
                .forEach(period::cutOff);
        return new Moment(simulation.network(), results, period, Statistic.NONE);
    }

    public RunRecord finish(Outcome outcome) {
        RunRecord.Facts facts = new RunRecord.Facts(outcome, store.steps, journal.entries(), journal.omitted(), cutOff);
        facts.keep(statistic);
        return new RunRecord(simulation.network(), results, facts, UnaryOperator.identity());
    }
}

package org.karez.simulation;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.karez.model.Statistic;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.PeriodStatistic;
import org.karez.simulation.variables.Recording;
import org.karez.solver.network.RunTimes;
import org.karez.solver.quality.WaterQuality;

/** Gives a listener the periods of a run as they fall due, or their statistic at the end. */
final class PeriodReporter {
    private final RunListener listener;
    private final Runnable whenDue;
    private final BiFunction<Simulation, NetworkState, StepValues> gauges;

    /** Null if the listener wants only EPANET's columns. */
    private final Recording recording;

    private final Statistic mode;
    /** Null if periods are passed on one by one. */
    private final PeriodStatistic statistic;

    private Simulation simulation;
    private PeriodBuilder builder;
    private long nextReport;

    /** The values of the state that was last offered, once something has asked for them. */
    private Period built;

    /** {@code whenDue} is run at each reporting time, even if the listener wants no periods. */
    PeriodReporter(
            Simulation simulation,
            RunListener listener,
            Runnable whenDue,
            BiFunction<Simulation, NetworkState, StepValues> gauges) {
        this.whenDue = whenDue;
        this.gauges = gauges;
        recording = listener.recording();
        this.simulation = simulation;
        this.listener = listener;
        mode = listener.wantsEveryPeriod()
                ? Statistic.NONE
                : simulation.network().getTimes().getStatistic();
        statistic = !listener.wantsPeriods() || mode == Statistic.NONE
                ? null
                : new PeriodStatistic(
                        simulation.nodes().size(), simulation.links().size());
        nextReport = simulation.times().reportStart();
    }

    void follow(Simulation revised) {
        simulation = revised;
        builder = null;
    }

    /** Reports the periods that are due at a state. {@code quality} is null if there is no water quality analysis. */
    void offer(NetworkState state, WaterQuality quality) {
        built = null;
        RunTimes schedule = simulation.compiled.hydraulics().schedule();
        if (state.time() < nextReport || state.time() > schedule.duration()) {
            return;
        }
        whenDue.run();
        long time = nextReport;
        nextReport += schedule.reportStep();
        if (!listener.wantsPeriods()) {
            return;
        }
        Period period = values(state, quality);
        period.setTime(time);
        if (statistic == null) {
            listener.period(period);
        } else {
            statistic.add(period, 1);
        }
    }

    /** The results of the state that was last offered. */
    Period values(NetworkState state, WaterQuality quality) {
        if (built == null) {
            builder = builder == null ? new PeriodBuilder(simulation, quality) : builder;
            built = builder.build(state.snapshot);
            if (recording != null) {
                record(state);
            }
        }
        return built;
    }

    /**
     * Records the extra variables. EPANET's heads of cut-off nodes stay in the period, but nothing is derived from
     * them.
     */
    private void record(NetworkState state) {
        int[] cutOff = IntStream.range(0, simulation.junctionCount())
                .filter(state::isCutOff)
                .toArray();
        IntStream.of(cutOff).forEach(built::cutOff);
        recording.fill(built, gauges.apply(simulation, state));
        if (cutOff.length > 0) {
            builder.buildNodes(state.snapshot);
        }
    }

    void finish() {
        if (statistic != null) {
            statistic.result(mode).ifPresent(listener::period);
        }
    }
}

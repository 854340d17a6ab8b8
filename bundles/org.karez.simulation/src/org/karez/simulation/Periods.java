package org.karez.simulation;

import org.karez.model.Statistic;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.PeriodStatistic;
import org.karez.solver.network.Schedule;
import org.karez.solver.network.Snapshot;
import org.karez.solver.quality.WaterQuality;

/** Gives a listener the periods of a run as they fall due, or their statistic at the end. */
final class Periods {
    private final RunListener listener;
    private final Runnable whenDue;
    private final Statistic mode;
    /** Null if periods are passed on one by one. */
    private final PeriodStatistic statistic;

    private Simulation simulation;
    private PeriodBuilder builder;
    private long nextReport;

    /** The values of the state that was last offered, once something has asked for them. */
    private Period built;

    /** The last is run at each reporting time, also if the listener wants no periods. */
    Periods(Simulation simulation, RunListener listener, Runnable whenDue) {
        this.whenDue = whenDue;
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

    /** The quality is null if there is no such analysis. */
    void offer(Snapshot state, WaterQuality quality) {
        built = null;
        Schedule schedule = simulation.compiled.hydraulics().schedule();
        if (state.time < nextReport || state.time > schedule.duration()) {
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

    /** Of the state that was last offered. */
    Period values(Snapshot state, WaterQuality quality) {
        builder = builder == null ? new PeriodBuilder(simulation, quality) : builder;
        built = built == null ? builder.build(state, state.time) : built;
        return built;
    }

    void finish() {
        if (statistic != null) {
            statistic.result(mode).ifPresent(listener::period);
        }
    }
}

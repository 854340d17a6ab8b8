package org.karez.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.karez.model.extension.Internal;
import org.karez.solver.network.Status;
import org.karez.solver.quality.WaterQuality;

/** Steps water quality and reports periods. The caller supplies the hydraulics and chooses each step's duration. */
@Internal
public final class QualityStepper {
    /** Null if there is no analysis of quality. */
    private final WaterQuality quality;

    private final PeriodReporter periods;
    private final NetworkState state;
    private Simulation simulation;

    public QualityStepper(Simulation simulation, RunListener listener) {
        this.simulation = simulation;
        RunComponents runComponents = new RunComponents(simulation);
        runComponents.startReactions();
        quality = simulation.startQuality(runComponents);
        periods = new PeriodReporter(simulation, listener, () -> {}, (revised, state) -> null);
        state = new NetworkState(simulation, null, quality);
        Arrays.fill(state.snapshot.status, Status.CLOSED);
    }

    /** Continues with the values of a revised model. The water's present quality is kept. */
    public void follow(Simulation revised) {
        if (!revised.equals(simulation)) {
            simulation.requireSameFrame(revised, true);
            simulation = revised;
            periods.follow(revised);
            if (quality != null) {
                quality.follow(revised.compiled.hydraulics(), revised.compiled.quality());
            }
        }
    }

    /** Takes up the next hydraulics, and reports a period if one is due. Returns false if there are none. */
    public boolean take(HydraulicsSource source) {
        boolean found = source.read(state);
        if (found) {
            periods.offer(state, quality);
        }
        return found;
    }

    /** Lets the water react and move. */
    public void advance(long seconds) {
        if (quality != null && seconds > 0) {
            quality.advance(state.snapshot, seconds);
        }
    }

    /** The run's present values. The object stays valid until the model is revised. */
    public CurrentValues gauges() {
        return new CurrentValues(simulation, state.snapshot, quality);
    }

    /** The mass balance so far; empty if there is no water quality analysis. */
    public Optional<Outcome.MassBalance> massBalance() {
        return Optional.ofNullable(quality)
                .map(water -> Totals.masses(simulation.compiled, water, Totals.span(simulation.compiled)));
    }

    /** Reports the statistic of the periods, if the model asks for one. */
    public void finish() {
        periods.finish();
    }
}

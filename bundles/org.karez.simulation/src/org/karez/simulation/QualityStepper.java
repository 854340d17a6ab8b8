package org.karez.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.karez.model.extension.Internal;
import org.karez.solver.network.Status;
import org.karez.solver.quality.WaterQuality;

/** Water quality and the reporting periods, on hydraulics that its caller supplies and for as long as that says. */
@Internal
public final class QualityStepper {
    /** Null if there is no analysis of quality. */
    private final WaterQuality quality;

    private final Periods periods;
    private final NetworkState state;
    private Simulation simulation;

    public QualityStepper(Simulation simulation, RunListener listener) {
        this.simulation = simulation;
        Fittings fittings = new Fittings(simulation);
        fittings.startReactions();
        quality = simulation.startQuality(fittings);
        periods = new Periods(simulation, listener, () -> {}, (revised, state) -> null);
        state = new NetworkState(simulation, null, quality);
        Arrays.fill(state.snapshot.status, Status.CLOSED);
    }

    /** Goes on with the values of a revision of the model. The water stays as it is. */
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

    /** They follow the run until its model is revised. */
    public Gauges gauges() {
        return new Gauges(simulation, state.snapshot, quality);
    }

    /** Until now. Absent if there is no analysis of quality. */
    public Optional<Outcome.MassBalance> massBalance() {
        return Optional.ofNullable(quality)
                .map(water -> Totals.masses(simulation.compiled, water, Totals.span(simulation.compiled)));
    }

    /** Reports the statistic of the periods, if the model asks for one. */
    public void finish() {
        periods.finish();
    }
}

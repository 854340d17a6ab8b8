package org.karez.simulation;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.karez.model.fitting.ComponentException;
import org.karez.model.problem.Problem;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.Hydraulics;
import org.karez.solver.hydraulics.Lane;
import org.karez.solver.hydraulics.Lanes;

/** Runs one variant in a lane of a batch. */
final class VariantRun implements Lanes.LaneTask {
    final Variant variant;
    private final Variation variation;
    private final BooleanSupplier cancelled;
    private final Runnable whenEnded;
    private HydraulicRun hydraulicRun;
    private boolean steered;

    VariantRun(Simulation simulation, Variation variation, BooleanSupplier cancelled, Runnable whenEnded) {
        variant = new Variant(simulation);
        this.variation = variation;
        this.cancelled = cancelled;
        this.whenEnded = whenEnded;
    }

    @Override
    public Hydraulics start(Lane lane) {
        variation.prepare(variant);
        hydraulicRun = variant.start(lane);
        hydraulicRun.begin();
        return hydraulicRun.hydraulics;
    }

    @Override
    public Hydraulics solved(Balance balance) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        steered = hydraulicRun.control(balance);
        if (steered) {
            return hydraulicRun.hydraulics;
        }
        if (balance.verdict() != Balance.Verdict.BALANCED && balance.verdict() != Balance.Verdict.RECOVERED) {
            return fail(WarningSummary.failure(hydraulicRun.simulation.compiled, hydraulicRun.time(), balance));
        }
        variant.moved();
        Variation.Next next = variation.solved(variant);
        if (next == Variation.Next.STOP || (next == Variation.Next.LATER && !hydraulicRun.advance())) {
            variation.finished();
            whenEnded.run();
            return null;
        }
        hydraulicRun.begin();
        return hydraulicRun.hydraulics;
    }

    @Override
    public boolean repeats() {
        return steered;
    }

    @Override
    public void failed(RuntimeException failure) {
        if (!(failure instanceof ComponentException component)) {
            throw failure;
        }
        fail(component.problem());
    }

    private Hydraulics fail(Problem problem) {
        variation.failed(problem);
        whenEnded.run();
        return null;
    }
}

package org.karez.simulation;

import org.karez.model.component.Controller;
import org.karez.model.fitting.ComponentType;
import org.karez.model.units.Units;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.Hydraulics;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Status;

/** The hydraulics of one run, with its components. A component's failure is thrown as a {@code ComponentException}. */
final class HydraulicRun {
    final RunComponents fittings;
    Simulation simulation;
    Hydraulics hydraulics;
    private boolean started;

    /** Whether a link has been set since the controllers were last called. */
    private boolean steered;

    HydraulicRun(Simulation simulation, RunComponents fittings) {
        this.simulation = simulation;
        this.fittings = fittings;
    }

    /** Prepares the components for a new hydraulic time, before it is balanced. */
    void begin() {
        if (fittings.isEmpty()) {
            return;
        }
        if (!started) {
            started = true;
            fittings.startReactions();
            fittings.forEquipment((fitted, equipment) -> equipment.start(new RunningSite(fitted, this)));
        }
        fittings.forEquipment((fitted, equipment) -> equipment.begin());
    }

    /**
     * Calls the controllers after a balance. Returns whether one has set a link, so that the time must be rebalanced.
     */
    boolean control(Balance balance) {
        steered = false;
        if (started && balance.verdict() != Balance.Verdict.DIVERGED) {
            fittings.forEquipment((fitted, equipment) -> {
                if (fitted.type().role() == ComponentType.Role.CONTROLLER) {
                    ((Controller) equipment).control();
                }
            });
        }
        return steered;
    }

    /** Returns false at the end. */
    boolean advance() {
        long before = time();
        boolean more = hydraulics.advance(started ? fittings.longestStep() : Long.MAX_VALUE);
        if (more && started) {
            fittings.forEquipment((fitted, equipment) -> equipment.advance(time() - before));
        }
        return more;
    }

    Simulation simulation() {
        return simulation;
    }

    long time() {
        return hydraulics.time();
    }

    HydraulicValues values() {
        return hydraulics.values();
    }

    void setOpen(int link, boolean open) {
        steered = true;
        hydraulics.fix(simulation.solverLink[link], open ? Status.OPEN : Status.CLOSED);
    }

    void setSetting(int link, double setting) {
        double scale =
                simulation.units().scale(Units.ofSetting(simulation.links().get(link)));
        steered = true;
        hydraulics.adjust(simulation.solverLink[link], setting / scale);
    }
}

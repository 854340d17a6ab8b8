package org.karez.simulation;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.karez.model.Pump;
import org.karez.model.component.Controller;
import org.karez.model.component.Equipment;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.fitting.ComponentType;
import org.karez.model.units.Units;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.Hydraulics;
import org.karez.solver.network.HydraulicValues;
import org.karez.solver.network.Status;

/** The hydraulics of one run, with its components. A component's failure is thrown as a {@code ComponentException}. */
final class HydraulicRun {
    /** The maximum number of solutions of one time, for each controller that searches. */
    private static final int MAXIMUM_SOLUTIONS = 500;

    /** How often controls on junction pressures may restart the search at one time. */
    private static final int MAXIMUM_RESTARTS = 10;

    final RunComponents fittings;
    Simulation simulation;
    Hydraulics hydraulics;
    private boolean started;

    /** Whether a link has been set since the controllers were last called. */
    private boolean steered;

    private final Map<ComponentInstance, Controller> searchers = new LinkedHashMap<>();
    private final BitSet governedPumps = new BitSet(0);
    private int solutions;
    private int restarts;
    private boolean controllersCalled;
    private boolean unsettled;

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
            fittings.forEquipment(this::start);
        }
        solutions = 0;
        restarts = 0;
        controllersCalled = false;
        unsettled = false;
        if (!searchers.isEmpty()) {
            hydraulics.allowSearch(governedPumps);
        }
        fittings.forEquipment((fitted, equipment) -> equipment.begin());
    }

    private void start(ComponentInstance fitted, Equipment equipment) {
        equipment.start(new RunningSite(fitted, this));
        if (fitted.type().role() == ComponentType.Role.CONTROLLER && ((Controller) equipment).searches()) {
            searchers.put(fitted, (Controller) equipment);
            if (fitted.host() instanceof Pump pump) {
                governedPumps.set(simulation.compiled.numbering().of(pump));
            }
        }
    }

    /**
     * Calls the controllers after a balance. Returns whether a link has been set, so that the time must be rebalanced
     * and this called again. Controllers that search go first, and the others are called once at each time.
     */
    boolean control(Balance balance) {
        if (!started || balance.verdict() == Balance.Verdict.DIVERGED) {
            return false;
        }
        if (!searchers.isEmpty() && !unsettled && search()) {
            return true;
        }
        steered = false;
        if (!controllersCalled) {
            controllersCalled = true;
            fittings.forEquipment((fitted, equipment) -> {
                if (fitted.type().role() == ComponentType.Role.CONTROLLER && !searchers.containsKey(fitted)) {
                    ((Controller) equipment).control();
                }
            });
        }
        return steered;
    }

    /** Takes one step of the search. Once that has settled, the controls on junction pressures may restart it. */
    private boolean search() {
        steered = false;
        searchers.forEach((fitted, controller) -> fitted.run(controller::control));
        if (steered) {
            unsettled = ++solutions >= MAXIMUM_SOLUTIONS * searchers.size();
            return true;
        }
        boolean switched = hydraulics.applyPressureControls();
        unsettled = switched && ++restarts >= MAXIMUM_RESTARTS;
        return switched;
    }

    /** Collects the components' warnings about the final solution of the present time. */
    void collectWarnings(ComponentWarnings warnings) {
        if (started) {
            if (unsettled) {
                warnings.addUnsettled(time(), searchers.keySet());
            }
            fittings.forEquipment((fitted, equipment) ->
                    equipment.warn((cause, remedy) -> warnings.add(time(), fitted, cause, remedy)));
        }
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

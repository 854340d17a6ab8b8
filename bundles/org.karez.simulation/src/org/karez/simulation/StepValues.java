package org.karez.simulation;

import org.karez.model.Element;
import org.karez.model.extension.Internal;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.solver.energy.EnergyMeter;
import org.karez.solver.energy.PumpUse;

/** What the solver knows at one hydraulic time, in the model's units. Nodes and links are indexed as in results. */
@Internal
public final class StepValues {
    private static final long HOUR = 3600;

    /** In cubic feet per second. The direction of a smaller flow is mostly rounding. */
    private static final double STAGNANT = 1e-5;

    private final Simulation simulation;
    private final NetworkState state;
    private final CurrentValues present;
    private final EnergyMeter energy;

    /** Null for hydraulics that were read from a file, in which components do not run. */
    private final RunComponents runComponents;

    StepValues(Simulation simulation, NetworkState state, EnergyMeter energy, RunComponents runComponents) {
        this.simulation = simulation;
        this.state = state;
        this.energy = energy;
        this.runComponents = runComponents;
        present = new CurrentValues(simulation, state.values(), null);
    }

    public CurrentValues present() {
        return present;
    }

    /** The part of a junction's demand that is not delivered. */
    public double deficit(int junction) {
        double demand = present.demand(junction);
        return Math.max(state.isCutOff(junction) ? demand : demand - present.delivered(junction), 0);
    }

    /** Whether water flows from a link's end node to its start node. */
    public boolean isReversed(int link) {
        return state.flow(link) < -STAGNANT;
    }

    /** The kilowatt hours that a pump has used until now. */
    public double energy(int link) {
        PumpUse use = use(link);
        return use.share() * use.meanPower();
    }

    public double cost(int link) {
        return use(link).costPerDay() / 24;
    }

    /** A pump's use so far, computed for a run of one hour, so that its share equals the hours that it ran. */
    private PumpUse use(int link) {
        return energy.use(
                simulation.solverLink[link] - simulation.compiled.hydraulics().topology().firstPump, HOUR);
    }

    public double componentResult(Element host, ComponentType type, ComponentProperty result) {
        return runComponents == null ? Double.NaN : runComponents.read(host, type, result);
    }
}

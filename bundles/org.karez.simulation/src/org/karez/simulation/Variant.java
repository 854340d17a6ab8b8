package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.karez.model.extension.Internal;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.units.Quantity;
import org.karez.solver.hydraulics.Devices;
import org.karez.solver.hydraulics.HydraulicObserver;
import org.karez.solver.hydraulics.HydraulicSolver;
import org.karez.solver.hydraulics.Lane;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Junctions;

/**
 * One variant of a model in a batch: first its changes, and then its hydraulics. Values are in the model's units. Nodes
 * and links are indexed as in results.
 */
public final class Variant {
    /** The finest that EPANET takes from an input file. */
    private static final double FINE_ACCURACY = 1e-5;

    private final Simulation simulation;
    private final List<ComponentInstance> components;
    private final List<Consumer<HydraulicRun>> early = new ArrayList<>();
    private HydraulicNetwork network;
    private Variant origin;
    private HydraulicRun hydraulicRun;
    private CurrentValues currentValues;
    private CutOffFinder cutOff;
    private boolean cutOffIsKnown;

    Variant(Simulation simulation) {
        this.simulation = simulation;
        network = simulation.compiled.hydraulics();
        components = new ArrayList<>(simulation.compiled.components());
    }

    /** Multiplies all demands of each junction by a factor. Only before the start. */
    public void scaleDemands(IntToDoubleFunction factorOfJunction) {
        requireUnstarted();
        Junctions.Demands demands = network.junctions().demands();
        double[] baseFlow = demands.baseFlow().clone();
        double factor = 1;
        for (int category = 0; category < baseFlow.length; category++) {
            if (category == 0 || demands.junction()[category] != demands.junction()[category - 1]) {
                factor = factorOfJunction.applyAsDouble(demands.junction()[category]);
            }
            baseFlow[category] *= factor;
        }
        network = network.withBaseFlows(baseFlow);
    }

    /** Multiplies the roughness of each link that is a pipe by a factor above zero. Only before the start. */
    public void scaleRoughness(IntToDoubleFunction factorOfLink) {
        requireUnstarted();
        double[] roughness = network.pipes().roughness().clone();
        for (int link = 0; link < simulation.solverLink.length; link++) {
            if (simulation.solverLink[link] < roughness.length) {
                roughness[simulation.solverLink[link]] *= factorOfLink.applyAsDouble(link);
            }
        }
        network = network.withRoughness(roughness);
    }

    /** Takes links out of service: no control, rule, pattern or check valve opens them. Only before the start. */
    public void isolate(int... links) {
        requireUnstarted();
        int[] numbers =
                IntStream.of(links).map(link -> simulation.solverLink[link]).toArray();
        network = network.withoutControlOf(numbers);
        IntStream.of(links).forEach(link -> setOpen(link, false));
    }

    /** Adds a component that the model lacks. Only before the start. */
    @Internal
    public void fit(ComponentInstance component) {
        requireUnstarted();
        components.add(component);
    }

    /** Begins at the time, levels, statuses and flows at which a variant that was run alone stopped. */
    public void continueFrom(Variant stopped) {
        requireUnstarted();
        origin = stopped;
    }

    /**
     * Solves to a fine accuracy, as far as rounding allows. Accuracy is a share of the flow in the whole network, so a
     * variant that begins from a solution and changes one small part would otherwise pass the test before that part has
     * balanced. Only before the start.
     */
    @Internal
    public void refine() {
        requireUnstarted();
        network = network.withAim(Math.min(network.convergence().accuracy(), FINE_ACCURACY));
    }

    private void requireUnstarted() {
        if (hydraulicRun != null) {
            throw new IllegalStateException("The variant has started");
        }
    }

    /** Opens or closes a link as a rule would. */
    public void setOpen(int link, boolean open) {
        change(run -> run.setOpen(link, open));
    }

    /** Gives a pump a speed, or a valve a setting. */
    public void setSetting(int link, double setting) {
        change(run -> run.setSetting(link, setting));
    }

    /** Sets an extra demand at a junction, such as a fire flow. It ignores pressure, and replaces any earlier one. */
    public void draw(int junction, double flow) {
        Objects.checkIndex(junction, simulation.junctionCount());
        change(run -> run.hydraulics.draw(junction, flow / simulation.units().scale(Quantity.FLOW)));
    }

    private void change(Consumer<HydraulicRun> change) {
        if (hydraulicRun == null) {
            early.add(change);
        } else {
            change.accept(hydraulicRun);
        }
    }

    HydraulicRun start(Lane lane) {
        HydraulicSolver solver = simulation.solver().with(network);
        HydraulicObserver deaf = new HydraulicObserver() {};
        hydraulicRun = new HydraulicRun(simulation, new RunComponents(simulation, components));
        Devices devices = hydraulicRun.fittings.devices();
        hydraulicRun.hydraulics = origin == null
                ? solver.start(lane, deaf, devices)
                : origin.hydraulicRun.hydraulics.continueOn(solver, lane, deaf, devices);
        currentValues = new CurrentValues(simulation, hydraulicRun.values(), null);
        early.forEach(change -> change.accept(hydraulicRun));
        return hydraulicRun;
    }

    void moved() {
        cutOffIsKnown = false;
    }

    /** Seconds into the run. */
    public long time() {
        return hydraulicRun.time();
    }

    public double pressure(int node) {
        return currentValues.pressure(node);
    }

    public double head(int node) {
        return currentValues.head(node);
    }

    /** The required demand at a junction. */
    public double demand(int node) {
        return currentValues.demand(node);
    }

    /** The demand that is delivered at a junction. */
    public double delivered(int node) {
        return currentValues.delivered(node);
    }

    /** All that leaves the network at a node; positive into a tank. */
    public double outflow(int node) {
        return currentValues.outflow(node);
    }

    public double flow(int link) {
        return currentValues.flow(link);
    }

    /** Whether no open path brings water to the node, so that its pressure means nothing. */
    public boolean isCutOff(int node) {
        if (!cutOffIsKnown) {
            cutOffIsKnown = true;
            cutOff = cutOff == null ? new CutOffFinder(network) : cutOff;
            cutOff.update(hydraulicRun.values());
        }
        return cutOff.isCutOff(node);
    }
}

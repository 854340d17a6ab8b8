package org.karez.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.hydraulics.HydraulicSolver;
import org.karez.solver.network.RunTimes;
import org.karez.solver.network.Storage;
import org.karez.solver.quality.QualityNetwork;
import org.karez.solver.quality.WaterQuality;

/**
 * A model made ready to run. Later edits of the model do not change its numbers, and any number of runs may go on at
 * once.
 *
 * <p>Results are indexed as in EPANET: junctions, then reservoirs and tanks; links in the model's order.
 */
@Internal
public final class Simulation {
    static final double FINEST_ACCURACY = 1e-5;
    private static final int LEAST_LINKS_FOR_TWO_THREADS = 300;

    final CompiledNetwork compiled;

    /** The solver's number for each link of the results. */
    final int[] solverLink;

    private final Network network;
    private final List<Link> links;
    private final int[] resultLink;
    private HydraulicSolver solver;
    private LinkScales linkScales;

    /** Compiles a model in which {@link org.karez.model.check.Validation} finds no error. */
    public Simulation(Network network) {
        this(network, FINEST_ACCURACY);
    }

    Simulation(Network network, double finestAccuracy) {
        this.network = network;
        compiled = CompiledNetwork.of(network, finestAccuracy);
        links = List.copyOf(network.getLinks());
        solverLink = new int[links.size()];
        resultLink = new int[links.size()];
        for (int link = 0; link < solverLink.length; link++) {
            solverLink[link] = compiled.numbering().of(links.get(link));
            resultLink[solverLink[link]] = link;
        }
    }

    private Simulation(Simulation earlier, CompiledNetwork revised) {
        network = earlier.network;
        compiled = revised;
        links = earlier.links;
        solverLink = earlier.solverLink;
        resultLink = earlier.resultLink;
        solver = earlier.solver == null ? null : earlier.solver.with(revised.hydraulics());
    }

    /** The simulation of the model after objects of the given kinds have changed. Nodes and links must be the same. */
    synchronized Simulation revised(Set<EClass> changed, double finestAccuracy) {
        return new Simulation(this, compiled.revised(network, changed, finestAccuracy));
    }

    /** Rejects a revision that a run in progress cannot take: other nodes, links, check valves or kind of analysis. */
    void requireSameFrame(Simulation revised, boolean withQuality) {
        if (!compiled.numbering().equals(revised.compiled.numbering())
                || !Arrays.equals(
                        compiled.hydraulics().pipes().checkValve(),
                        revised.compiled.hydraulics().pipes().checkValve())
                || (withQuality && substance() != revised.substance())) {
            throw new ProblemException(RunFault.FRAME_CHANGED.error());
        }
    }

    private QualityNetwork.Substance substance() {
        return compiled.quality() == null ? null : compiled.quality().substance();
    }

    /** Solves the hydraulics, and the quality with them, on this thread. */
    public Outcome run(RunListener listener) {
        return start(listener, true).runWhole(false);
    }

    /**
     * Like {@link #run}, but the hydraulics run ahead on another core where that pays. The listener stays on this
     * thread.
     */
    public Outcome runAhead(RunListener listener) {
        return start(listener, true).runWhole(isWorthTwoThreads() && times().duration() > 0);
    }

    /** Orders the equations on another core where that pays, while the caller prepares for the results. */
    public void orderAhead() {
        if (isWorthTwoThreads()) {
            // Should it fail, the run orders them again, and meets the same failure.
            Thread.ofPlatform()
                    .name("Karez ordering")
                    .daemon()
                    .uncaughtExceptionHandler((thread, failure) -> {})
                    .start(this::solver);
        }
    }

    private boolean isWorthTwoThreads() {
        return links.size() >= LEAST_LINKS_FOR_TWO_THREADS
                && Runtime.getRuntime().availableProcessors() > 1;
    }

    /** Begins a run that the caller drives. */
    public Stepper start(RunListener listener, boolean withQuality) {
        return new Stepper(this, listener, withQuality);
    }

    /** Null if the model asks for no analysis of quality. */
    WaterQuality startQuality(RunComponents runComponents) {
        return compiled.quality() == null
                ? null
                : new WaterQuality(compiled.hydraulics(), compiled.quality(), runComponents.reactions());
    }

    /** Runs on hydraulics that were solved before. */
    public Outcome replay(HydraulicsSource source, RunListener listener) {
        return new SimulationRun(this, listener, new RunComponents(this), true).replay(source);
    }

    /** Replays saved hydraulics without water quality, to get their energy use and warnings. */
    public Outcome replayHydraulics(HydraulicsSource source) {
        return new SimulationRun(this, new RunListener() {}, new RunComponents(this), false).replay(source);
    }

    synchronized LinkScales linkScales() {
        linkScales = linkScales == null ? new LinkScales(this) : linkScales;
        return linkScales;
    }

    synchronized HydraulicSolver solver() {
        if (solver == null) {
            solver = new HydraulicSolver(compiled.hydraulics());
        }
        return solver;
    }

    public Network network() {
        return network;
    }

    public Units units() {
        return compiled.units();
    }

    public List<Node> nodes() {
        return compiled.numbering().nodes();
    }

    public List<Link> links() {
        return links;
    }

    public int junctionCount() {
        return compiled.hydraulics().topology().junctionCount;
    }

    /** Whether a node or a link was in the model when this was made. */
    public boolean has(Element element) {
        return compiled.numbering().has(element);
    }

    /** The index of a node among nodes, or of a link among links. */
    public int indexOf(Element element) {
        int number = compiled.numbering().of(element);
        return element instanceof Link ? resultLink[number] : number;
    }

    /** The index of a link's first node. */
    public int from(int link) {
        return compiled.hydraulics().topology().from[solverLink[link]];
    }

    public int to(int link) {
        return compiled.hydraulics().topology().to[solverLink[link]];
    }

    /** A node's elevation, in feet. */
    public double elevation(int node) {
        return compiled.hydraulics().elevation()[node];
    }

    /** The height of the water above a node, in the model's unit of length. */
    public double level(NetworkState state, int node) {
        return (state.head(node) - elevation(node)) * units().scale(Quantity.LENGTH);
    }

    /** The mean cross-sectional area of a tank in square feet; zero for any node whose level does not move. */
    public double surface(int node) {
        return node >= junctionCount() && compiled.hydraulics().storage(node) instanceof Storage.Tank tank
                ? tank.area()
                : 0;
    }

    /** A link's status before any control or balancing. */
    public LinkStatus initialStatus(int link) {
        return LinkStatus.at(
                compiled.hydraulics().initialStatus(solverLink[link]).ordinal());
    }

    /** The times in force, which may differ from those typed. */
    public Times times() {
        RunTimes schedule = compiled.hydraulics().schedule();
        return new Times(
                schedule.duration(),
                schedule.hydraulicStep(),
                schedule.qualityStep(),
                schedule.reportStart(),
                schedule.reportStep());
    }

    /** The accuracy in force: that typed, brought between 0.00001 and 0.1. */
    public double accuracy() {
        return compiled.hydraulics().convergence().accuracy();
    }

    /** The times of a run, in seconds. */
    public record Times(long duration, long hydraulicStep, long qualityStep, long reportStart, long reportStep) {}
}

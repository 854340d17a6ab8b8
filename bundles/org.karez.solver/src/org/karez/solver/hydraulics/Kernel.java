package org.karez.solver.hydraulics;

import org.karez.solver.network.Topology;
import org.karez.solver.sparse.SparseSystem;

/**
 * The numbers of several runs of one network side by side, and the loops over all of its links and nodes. The value of
 * element i in a lane is at {@code i * width + lane}. Values of nodes are stored by row, so that the equations solve
 * straight into them. Work on the few pumps, valves and special outflows is done lane by lane, in {@link NewtonStep}.
 */
abstract class Kernel {
    final int width;

    /** The solver of the base network, whose topology and equation order all lanes share. */
    final HydraulicSolver frame;

    final SparseSystem system;
    final double[] head;
    final double[] demand;
    final double[] outflow;
    final double[] flow;
    final boolean[] closed;

    /** The linearised head loss coefficients of the links: see {@link LinkCoefficients}. */
    final double[] conductance;

    final double[] correction;

    /** The present multiplier of each demand pattern. */
    final double[] factor;

    /** The sum of all positive demand categories. */
    final double[] systemDemand;

    /** Null for a lane that is idle. */
    final Balancer[] balancers;

    boolean factorsChanged;
    private final boolean[] beginning;
    private final int[] singularRow;
    private final double[] relaxation;

    Kernel(HydraulicSolver frame, int width) {
        this.frame = frame;
        this.width = width;
        Topology topology = frame.network.topology();
        // A zone with no known head is solved as if one closed link tied it to a head of zero.
        system = new SparseSystem(frame.plan, topology.nodeCount, width, 1 / NumericLimits.BLOCKING);
        head = new double[topology.nodeCount * width];
        demand = new double[topology.junctionCount * width];
        outflow = new double[head.length];
        flow = new double[topology.linkCount * width];
        closed = new boolean[flow.length];
        conductance = new double[flow.length];
        correction = new double[flow.length];
        factor = new double[frame.network.junctions().demands().patterns().size() * width];
        systemDemand = new double[width];
        balancers = new Balancer[width];
        beginning = new boolean[width];
        singularRow = new int[width];
        relaxation = new double[width];
    }

    /** Loads a variant's demands and pipe resistances into a lane. */
    abstract void load(int lane, HydraulicSolver variant);

    /** Works out the demands of all lanes from their factors. */
    abstract void sumDemands();

    /** Sets the outflows of some lanes to their demands. */
    abstract void takeDemands(boolean[] lanes);

    /** Empties the matrix, and starts the right side from the outflows. */
    private void clear() {
        system.clearMatrix();
        double[] rightSide = system.rightSide;
        for (int at = 0; at < outflow.length; at++) {
            rightSide[at] = -outflow[at];
        }
    }

    /** Linearises the head loss of the pipes, and adds the coefficients of all links to the equations. */
    abstract void assemble();

    abstract void solve(int[] singularRows);

    /** Updates the pipe flows from the new heads, with each lane's relaxation factor, and sums the flow changes. */
    abstract void updatePipes(double[] relaxations);

    /** Starts balancing a lane at the next trial. */
    final void begin(int lane, Balancer balancer) {
        balancers[lane] = balancer;
        beginning[lane] = true;
    }

    /** One trial of the gradient algorithm in every lane: linearise, solve for the heads, then update the flows. */
    final void trial() {
        beginLanes();
        clear();
        for (Balancer balancer : balancers) {
            if (balancer != null) {
                balancer.linearise();
            }
        }
        assemble();
        for (Balancer balancer : balancers) {
            if (balancer != null) {
                balancer.newton.addKnownHeads();
            }
        }
        solve(singularRow);
        for (int lane = 0; lane < width; lane++) {
            relaxation[lane] = balancers[lane] == null ? 0 : balancers[lane].relaxation(singularRow[lane]);
        }
        updatePipes(relaxation);
        for (int lane = 0; lane < width; lane++) {
            if (relaxation[lane] > 0) {
                balancers[lane].conclude(relaxation[lane]);
            }
        }
    }

    private void beginLanes() {
        boolean any = false;
        for (boolean begins : beginning) {
            any |= begins;
        }
        if (!any) {
            return;
        }
        if (factorsChanged) {
            factorsChanged = false;
            sumDemands();
        }
        takeDemands(beginning);
        for (int lane = 0; lane < width; lane++) {
            if (beginning[lane]) {
                beginning[lane] = false;
                balancers[lane].begin();
            }
        }
    }
}

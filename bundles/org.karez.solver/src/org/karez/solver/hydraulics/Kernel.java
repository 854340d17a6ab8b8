package org.karez.solver.hydraulics;

import org.karez.solver.network.Topology;
import org.karez.solver.sparse.SparseSystem;

/**
 * The numbers of several runs of one network side by side, and the loops over all of its links and nodes. The value of
 * element i in a lane is at {@code i * width + lane}. Values of nodes are stored by row, so that the equations solve
 * straight into them. Whatever concerns only a few elements is not here: each lane does that by itself.
 */
abstract class Kernel {
    final int width;

    /** What all lanes have in common. */
    final HydraulicSolver frame;

    final SparseSystem system;
    final double[] head;
    final double[] demand;
    final double[] outflow;
    final double[] flow;
    final boolean[] closed;

    /** See {@link Tangents}. */
    final double[] conductance;

    final double[] correction;

    /** The present factor of each pattern of demand. */
    final double[] factor;

    /** The sum of all positive categories of demand. */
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
        system = new SparseSystem(frame.plan, topology.nodeCount, width, 1 / Limits.BLOCKING);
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

    /** Gives a lane the demands and the friction of a variant of the frame. */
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

    /** Finds the tangents of the pipes, and adds those of all links to the equations. */
    abstract void assemble();

    abstract void solve(int[] singularRows);

    /** Moves the flows of pipes by a share of what the new heads ask for, and starts the sums of changes from that. */
    abstract void updatePipes(double[] relaxations);

    /** The lane balances from the next trial on. */
    final void begin(int lane, Balancer balancer) {
        balancers[lane] = balancer;
        beginning[lane] = true;
    }

    /** One trial of the gradient algorithm in every lane: tangents, heads from continuity, then new flows. */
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

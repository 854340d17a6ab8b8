package org.karez.solver.hydraulics;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.karez.solver.math.VectorPower;
import org.karez.solver.network.Junctions;
import org.karez.solver.sparse.VectorElimination;

/**
 * The kernel with as many lanes as the processor's vectors hold. Each lane gets the operations of {@link ScalarKernel}
 * and {@link PowerLawPipes} in the same order, so its results are identical.
 */
final class VectorKernel extends Kernel {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = LANES.length();

    /** The number of links that stay in the first-level cache from one loop to the next. */
    private static final int BLOCK = 32;

    private final VectorElimination elimination = new VectorElimination(system);
    private final HydraulicSolver[] variants = new HydraulicSolver[WIDTH];
    private final int pipes = frame.network.topology().firstPump;
    private final double[] baseFlow =
            new double[frame.network.junctions().demands().baseFlow().length * WIDTH];
    private final double[] multiplier = new double[WIDTH];
    private final double[] gradientAtUnitFlow = new double[pipes * WIDTH];

    /** Total flow, total change, the largest change, and its pipe. */
    private final double[] sums = new double[4 * WIDTH];

    VectorKernel(HydraulicSolver frame) {
        super(frame, WIDTH);
    }

    @Override
    void load(int lane, HydraulicSolver variant) {
        HydraulicSolver before = variants[lane];
        Junctions.Demands demands = variant.network.junctions().demands();
        if (before == null || !before.network.junctions().demands().equals(demands)) {
            spread(demands.baseFlow(), baseFlow, lane);
        }
        if (variant.pipeLaw instanceof PowerLawPipes law && (before == null || !before.pipeLaw.equals(law))) {
            spread(law.gradientAtUnitFlow, gradientAtUnitFlow, lane);
        }
        multiplier[lane] = demands.multiplier();
        variants[lane] = variant;
    }

    private static void spread(double[] values, double[] lanes, int lane) {
        for (int i = 0; i < values.length; i++) {
            lanes[i * WIDTH + lane] = values[i];
        }
    }

    @Override
    void sumDemands() {
        Arrays.fill(demand, 0);
        Arrays.fill(systemDemand, 0);
        int categories = baseFlow.length / WIDTH;
        for (int first = 0; first < categories; first += BLOCK) {
            sumDemands(first, Math.min(first + BLOCK, categories));
        }
    }

    private void sumDemands(int first, int end) {
        Junctions.Demands demands = frame.network.junctions().demands();
        DoubleVector total = DoubleVector.fromArray(LANES, systemDemand, 0);
        DoubleVector scale = DoubleVector.fromArray(LANES, multiplier, 0);
        for (int category = first; category < end; category++) {
            int at = frame.row[demands.junction()[category]] * WIDTH;
            DoubleVector wanted = DoubleVector.fromArray(LANES, baseFlow, category * WIDTH)
                    .mul(DoubleVector.fromArray(LANES, factor, demands.pattern()[category] * WIDTH))
                    .mul(scale);
            DoubleVector.fromArray(LANES, demand, at).add(wanted).intoArray(demand, at);
            total = total.add(wanted, wanted.compare(VectorOperators.GT, 0.0));
        }
        total.intoArray(systemDemand, 0);
    }

    @Override
    void takeDemands(boolean[] lanes) {
        VectorMask<Double> chosen = VectorMask.fromArray(LANES, lanes, 0);
        for (int at = 0; at < demand.length; at += WIDTH) {
            DoubleVector.fromArray(LANES, outflow, at)
                    .blend(DoubleVector.fromArray(LANES, demand, at), chosen)
                    .intoArray(outflow, at);
        }
    }

    @Override
    void assemble() {
        if (!(frame.pipeLaw instanceof PowerLawPipes)) {
            for (Balancer balancer : balancers) {
                if (balancer != null) {
                    balancer.newton.linearisePipes();
                }
            }
        }
        for (int first = 0; first < pipes; first += BLOCK) {
            int end = Math.min(first + BLOCK, pipes);
            if (frame.pipeLaw instanceof PowerLawPipes law) {
                VectorPower.ofSizes(law.slope, flow, conductance, correction, first * WIDTH, end * WIDTH);
                linearise(law, first, end);
            }
            addLinks(first, end);
        }
        addLinks(pipes, flow.length / WIDTH);
    }

    /** Linearises a range of pipes. On entry their conductances hold |q|^(n-1). */
    private void linearise(PowerLawPipes law, int first, int end) {
        for (int pipe = first; pipe < end; pipe++) {
            int at = pipe * WIDTH;
            DoubleVector q = DoubleVector.fromArray(LANES, flow, at);
            DoubleVector gradient = DoubleVector.fromArray(LANES, gradientAtUnitFlow, at)
                    .mul(DoubleVector.fromArray(LANES, conductance, at));
            VectorMask<Double> linear = gradient.compare(VectorOperators.LT, law.leastGradient);
            DoubleVector lossPerFlow = gradient.mul(law.perExponent).blend(law.linearGradient, linear);
            DoubleVector minor = q.abs().mul(law.minorLoss[pipe]);
            DoubleVector reciprocal = DoubleVector.broadcast(LANES, 1.0)
                    .div(gradient.blend(law.linearGradient, linear).add(minor.mul(2.0)));
            VectorMask<Double> shut = VectorMask.fromArray(LANES, closed, at);
            reciprocal.blend(1 / NumericLimits.BLOCKING, shut).intoArray(conductance, at);
            lossPerFlow.add(minor).mul(q).mul(reciprocal).blend(q, shut).intoArray(correction, at);
        }
    }

    private void addLinks(int first, int end) {
        double[] diagonal = system.diagonal;
        double[] offDiagonal = system.offDiagonal;
        double[] rightSide = system.rightSide;
        for (int link = first; link < end; link++) {
            int from = frame.fromRow[link] * WIDTH;
            int to = frame.toRow[link] * WIDTH;
            int entry = frame.entry[link] * WIDTH;
            DoubleVector p = DoubleVector.fromArray(LANES, conductance, link * WIDTH);
            DoubleVector flowAtNoDrop = DoubleVector.fromArray(LANES, flow, link * WIDTH)
                    .sub(DoubleVector.fromArray(LANES, correction, link * WIDTH));
            DoubleVector.fromArray(LANES, diagonal, from).add(p).intoArray(diagonal, from);
            DoubleVector.fromArray(LANES, diagonal, to).add(p).intoArray(diagonal, to);
            DoubleVector.fromArray(LANES, offDiagonal, entry).sub(p).intoArray(offDiagonal, entry);
            DoubleVector.fromArray(LANES, rightSide, from).sub(flowAtNoDrop).intoArray(rightSide, from);
            DoubleVector.fromArray(LANES, rightSide, to).add(flowAtNoDrop).intoArray(rightSide, to);
        }
    }

    @Override
    void solve(int[] singularRows) {
        elimination.solve(head, singularRows);
    }

    @Override
    void updatePipes(double[] relaxations) {
        Arrays.fill(sums, 0);
        for (int first = 0; first < pipes; first += BLOCK) {
            updatePipes(relaxations, first, Math.min(first + BLOCK, pipes));
        }
        for (int lane = 0; lane < WIDTH; lane++) {
            if (relaxations[lane] > 0) {
                balancers[lane].newton.changes.startFrom(
                        sums[lane], sums[WIDTH + lane], sums[2 * WIDTH + lane], (int) sums[3 * WIDTH + lane]);
            }
        }
    }

    private void updatePipes(double[] relaxations, int first, int end) {
        DoubleVector relaxation = DoubleVector.fromArray(LANES, relaxations, 0);
        VectorMask<Double> moving = relaxation.compare(VectorOperators.GT, 0.0);
        DoubleVector totalFlow = DoubleVector.fromArray(LANES, sums, 0);
        DoubleVector totalChange = DoubleVector.fromArray(LANES, sums, WIDTH);
        DoubleVector largest = DoubleVector.fromArray(LANES, sums, 2 * WIDTH);
        DoubleVector largestPipe = DoubleVector.fromArray(LANES, sums, 3 * WIDTH);
        for (int pipe = first; pipe < end; pipe++) {
            int at = pipe * WIDTH;
            DoubleVector drop = DoubleVector.fromArray(LANES, head, frame.fromRow[pipe] * WIDTH)
                    .sub(DoubleVector.fromArray(LANES, head, frame.toRow[pipe] * WIDTH));
            DoubleVector change = DoubleVector.fromArray(LANES, conductance, at)
                    .mul(drop)
                    .sub(DoubleVector.fromArray(LANES, correction, at))
                    .mul(relaxation);
            DoubleVector moved = DoubleVector.fromArray(LANES, flow, at).add(change, moving);
            moved.intoArray(flow, at);
            DoubleVector size = change.abs();
            totalFlow = totalFlow.add(moved.abs());
            totalChange = totalChange.add(size);
            VectorMask<Double> larger = size.compare(VectorOperators.GT, largest);
            largest = largest.blend(size, larger);
            largestPipe = largestPipe.blend((double) pipe, larger);
        }
        totalFlow.intoArray(sums, 0);
        totalChange.intoArray(sums, WIDTH);
        largest.intoArray(sums, 2 * WIDTH);
        largestPipe.intoArray(sums, 3 * WIDTH);
    }
}

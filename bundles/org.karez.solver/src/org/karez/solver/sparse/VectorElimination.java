package org.karez.solver.sparse;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Solves one system in each lane of a vector, by the same operations in the same order as {@link SparseSystem#solve}.
 */
public final class VectorElimination {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = LANES.length();

    /** The columns per call. The JIT compiles a method that is called often sooner than one with a long loop. */
    private static final int BLOCK = 32;

    private final SparseSystem system;
    private final EliminationPlan plan;
    private int update;

    public VectorElimination(SparseSystem system) {
        this.system = system;
        plan = system.plan;
    }

    /** Notes for each lane the first row whose pivot had to be replaced. */
    public void solve(double[] x, int[] singularRow) {
        Arrays.fill(singularRow, SparseSystem.REGULAR);
        update = 0;
        for (int column = 0; column < plan.size; ) {
            int end = Math.min(column + BLOCK, plan.size);
            column = eliminate(column, end);
            if (column < end) {
                replacePivots(column, singularRow);
            }
        }
        for (int end = plan.size; end > 0; end -= BLOCK) {
            substituteBack(Math.max(end - BLOCK, 0), end, x);
        }
    }

    /** Returns the column at which it stopped: the end, or one with a pivot that is not positive. */
    private int eliminate(int from, int to) {
        double[] diagonal = system.diagonal;
        double[] entries = system.offDiagonal;
        double[] rightSide = system.rightSide;
        for (int column = from; column < to; column++) {
            DoubleVector pivot = DoubleVector.fromArray(LANES, diagonal, column * WIDTH);
            if (pivot.compare(VectorOperators.LE, 0.0).anyTrue()) {
                return column;
            }
            DoubleVector root = pivot.lanewise(VectorOperators.SQRT);
            DoubleVector value =
                    DoubleVector.fromArray(LANES, rightSide, column * WIDTH).div(root);
            root.intoArray(diagonal, column * WIDTH);
            value.intoArray(rightSide, column * WIDTH);
            int first = plan.columnStart[column];
            int end = plan.columnStart[column + 1];
            for (int entry = first; entry < end; entry++) {
                int row = plan.entryRow[entry] * WIDTH;
                DoubleVector factor =
                        DoubleVector.fromArray(LANES, entries, entry * WIDTH).div(root);
                factor.intoArray(entries, entry * WIDTH);
                DoubleVector.fromArray(LANES, diagonal, row)
                        .sub(factor.mul(factor))
                        .intoArray(diagonal, row);
                DoubleVector.fromArray(LANES, rightSide, row)
                        .sub(factor.mul(value))
                        .intoArray(rightSide, row);
            }
            if (column >= plan.listedColumns) {
                updateUnlisted(first, end);
            } else if (end - first == 2) {
                subtractProduct(plan.updateTarget[update++], first, first + 1);
            } else if (end - first > 2) {
                updateListed(first, end);
            }
        }
        return to;
    }

    private void replacePivots(int column, int[] singularRow) {
        for (int lane = 0; lane < WIDTH; lane++) {
            if (system.diagonal[column * WIDTH + lane] <= 0) {
                system.diagonal[column * WIDTH + lane] = system.substitutePivot;
                singularRow[lane] = singularRow[lane] == SparseSystem.REGULAR ? column : singularRow[lane];
            }
        }
    }

    private void updateListed(int first, int end) {
        for (int a = first; a < end; a++) {
            for (int b = a + 1; b < end; b++) {
                subtractProduct(plan.updateTarget[update++], a, b);
            }
        }
    }

    private void updateUnlisted(int first, int end) {
        int[] row = plan.entryRow;
        for (int a = first; a < end; a++) {
            int target = plan.columnStart[row[a]];
            for (int b = a + 1; b < end; b++) {
                while (row[target] != row[b]) {
                    target++;
                }
                subtractProduct(target++, a, b);
            }
        }
    }

    private void subtractProduct(int target, int a, int b) {
        double[] entries = system.offDiagonal;
        DoubleVector product = DoubleVector.fromArray(LANES, entries, a * WIDTH)
                .mul(DoubleVector.fromArray(LANES, entries, b * WIDTH));
        DoubleVector.fromArray(LANES, entries, target * WIDTH).sub(product).intoArray(entries, target * WIDTH);
    }

    private void substituteBack(int from, int to, double[] x) {
        for (int column = to - 1; column >= from; column--) {
            DoubleVector sum = DoubleVector.fromArray(LANES, system.rightSide, column * WIDTH);
            for (int entry = plan.columnStart[column]; entry < plan.columnStart[column + 1]; entry++) {
                sum = sum.sub(DoubleVector.fromArray(LANES, system.offDiagonal, entry * WIDTH)
                        .mul(DoubleVector.fromArray(LANES, x, plan.entryRow[entry] * WIDTH)));
            }
            sum.div(DoubleVector.fromArray(LANES, system.diagonal, column * WIDTH))
                    .intoArray(x, column * WIDTH);
        }
    }
}

package org.karez.solver.sparse;

import java.util.Arrays;

/**
 * The numbers of one system A x = b. Fill the three arrays, then {@link #solve}; solving overwrites them.
 *
 * <p>The factors are Cholesky's, with square roots and true divisions, although L D L' needs neither. Thousands of
 * pipes at rest share one huge conductance, so their rounding errors add up, and in large networks the sum shows in the
 * results. This way it is the same sum as in EPANET.
 */
public final class SparseSystem {
    /** What {@link #solve} returns when every pivot was positive. */
    public static final int REGULAR = -1;

    /** The diagonal, by row. Rows beyond the unknowns are spare, so that assembly needs no test for them. */
    public final double[] diagonal;

    /** The off-diagonal entries, indexed by {@link EliminationPlan#entry}. */
    public final double[] offDiagonal;

    /** The right-hand side, by row. It has the same spare rows as the diagonal. */
    public final double[] rightSide;

    final EliminationPlan plan;
    final double substitutePivot;
    private Panel panel;

    /**
     * Makes an empty system.
     *
     * @param rows the unknowns and the spare rows
     * @param lanes how many systems lie side by side; more than one are for {@link VectorElimination}
     * @param substitutePivot stands in for a pivot that is not positive
     */
    public SparseSystem(EliminationPlan plan, int rows, int lanes, double substitutePivot) {
        this.plan = plan;
        this.substitutePivot = substitutePivot;
        diagonal = new double[rows * lanes];
        offDiagonal = new double[(plan.entryRow.length + 1) * lanes];
        rightSide = new double[rows * lanes];
    }

    public void clearMatrix() {
        Arrays.fill(diagonal, 0);
        Arrays.fill(offDiagonal, 0);
    }

    /** Writes the unknowns to the start of {@code x}. Returns the first row whose pivot had to be replaced. */
    public int solve(double[] x) {
        int singularRow = eliminate();
        if (plan.listedColumns < plan.size) {
            singularRow = eliminateInPanels(singularRow);
        }
        substituteBack(x);
        return singularRow;
    }

    /** Factorises and substitutes forward in one sweep. Most columns of a network have one or two entries. */
    private int eliminate() {
        int[] start = plan.columnStart;
        int singularRow = REGULAR;
        int update = 0;
        for (int column = 0; column < plan.listedColumns; column++) {
            double pivot = diagonal[column];
            if (pivot <= 0) {
                pivot = substitutePivot;
                singularRow = singularRow == REGULAR ? column : singularRow;
            }
            double root = Math.sqrt(pivot);
            double value = rightSide[column] / root;
            diagonal[column] = root;
            rightSide[column] = value;
            int first = start[column];
            int length = start[column + 1] - first;
            if (length == 1) {
                scale(first, root, value);
            } else if (length == 2) {
                offDiagonal[plan.updateTarget[update++]] -= scale(first, root, value) * scale(first + 1, root, value);
            } else if (length == 3) {
                double a = scale(first, root, value);
                double b = scale(first + 1, root, value);
                double c = scale(first + 2, root, value);
                offDiagonal[plan.updateTarget[update++]] -= a * b;
                offDiagonal[plan.updateTarget[update++]] -= a * c;
                offDiagonal[plan.updateTarget[update++]] -= b * c;
            } else {
                update = eliminateLonger(first, first + length, root, value, update);
            }
        }
        return singularRow;
    }

    /** Turns an entry into its factor, and updates the diagonal and the right side of its row. */
    private double scale(int entry, double root, double value) {
        int row = plan.entryRow[entry];
        double factor = offDiagonal[entry] / root;
        offDiagonal[entry] = factor;
        diagonal[row] -= factor * factor;
        rightSide[row] -= factor * value;
        return factor;
    }

    /** Returns the next place in the plan's list of updates. */
    private int eliminateLonger(int first, int end, double root, double value, int firstUpdate) {
        for (int entry = first; entry < end; entry++) {
            scale(entry, root, value);
        }

        int[] target = plan.updateTarget;
        double[] entries = offDiagonal;
        int update = firstUpdate;
        for (int a = first; a < end; a++) {
            double factor = entries[a];
            for (int b = a + 1; b < end; b++) {
                entries[target[update++]] -= factor * entries[b];
            }
        }
        return update;
    }

    private int eliminateInPanels(int singularSoFar) {
        int singularRow = singularSoFar;
        panel = panel == null ? new Panel(plan, offDiagonal) : panel;
        for (int column = plan.listedColumns; column < plan.size; column++) {
            panel.prepare(column);
            if (diagonal[column] <= 0) {
                diagonal[column] = substitutePivot;
                singularRow = singularRow == REGULAR ? column : singularRow;
            }
            diagonal[column] = Math.sqrt(diagonal[column]);
            rightSide[column] /= diagonal[column];
            for (int entry = plan.columnStart[column]; entry < plan.columnStart[column + 1]; entry++) {
                scale(entry, diagonal[column], rightSide[column]);
            }
            panel.add(column);
        }
        return singularRow;
    }

    private void substituteBack(double[] x) {
        int[] start = plan.columnStart;
        int[] row = plan.entryRow;
        double[] factor = offDiagonal;
        for (int column = plan.size - 1; column >= 0; column--) {
            int first = start[column];
            int length = start[column + 1] - first;
            double sum = rightSide[column];
            if (length == 1) {
                sum -= factor[first] * x[row[first]];
            } else if (length == 2) {
                sum = sum - factor[first] * x[row[first]] - factor[first + 1] * x[row[first + 1]];
            } else {
                for (int entry = first; entry < first + length; entry++) {
                    sum -= factor[entry] * x[row[entry]];
                }
            }
            x[column] = sum / diagonal[column];
        }
    }
}

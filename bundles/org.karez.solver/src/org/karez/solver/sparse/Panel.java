package org.karez.solver.sparse;

/**
 * A supernode: adjacent columns of the factor that have the same rows. They update each later column together, in dense
 * loops that the compiler vectorises, and in the same order as they would one by one.
 */
final class Panel {
    private static final int MOST_COLUMNS = 32;

    private final EliminationPlan plan;
    private final double[] entries;

    /** The panel's factor entries, indexed by column and then by position among the first column's entries. */
    private final double[][] factors;

    private final double[] work;
    private final int[] target;
    private int first;
    private int length;
    private int count;

    Panel(EliminationPlan plan, double[] entries) {
        this.plan = plan;
        this.entries = entries;
        factors = new double[MOST_COLUMNS][plan.longestColumn];
        work = new double[plan.longestColumn];
        target = new int[plan.longestColumn];
    }

    /** Brings a column up to date, so that it can be eliminated. */
    void prepare(int column) {
        int own = plan.columnStart[column + 1] - plan.columnStart[column];
        if (count > 0 && count < MOST_COLUMNS && own == length - count && plan.entryRow[first + count - 1] == column) {
            update(count - 1);
            return;
        }
        for (int place = count - 1; count > 0 && place < length - 1; place++) {
            update(place);
        }
        first = plan.columnStart[column];
        length = own;
        count = 0;
    }

    /** Takes the column that was last prepared, now that it has been eliminated. */
    void add(int column) {
        System.arraycopy(entries, plan.columnStart[column], factors[count], count, length - count);
        count++;
    }

    /**
     * Updates the later column that belongs to the row at {@code place}. It contains all the following rows, in order.
     */
    private void update(int place) {
        int[] row = plan.entryRow;
        int column = row[first + place];
        int start = plan.columnStart[column];
        int next = place + 1;
        if (plan.columnStart[column + 1] - start == length - next) {
            System.arraycopy(entries, start, work, next, length - next);
            subtractProducts(place);
            System.arraycopy(work, next, entries, start, length - next);
            return;
        }
        for (int i = next, entry = start; i < length; i++, entry++) {
            while (row[entry] != row[first + i]) {
                entry++;
            }
            target[i] = entry;
            work[i] = entries[entry];
        }
        subtractProducts(place);
        for (int i = next; i < length; i++) {
            entries[target[i]] = work[i];
        }
    }

    private void subtractProducts(int place) {
        int column = 0;
        for (; column + 4 <= count; column += 4) {
            subtractFour(
                    work,
                    factors[column],
                    factors[column + 1],
                    factors[column + 2],
                    factors[column + 3],
                    place,
                    length);
        }
        for (; column < count; column++) {
            subtract(work, factors[column], place, length);
        }
    }

    private static void subtractFour(
            double[] sums, double[] a, double[] b, double[] c, double[] d, int place, int end) {
        double ofA = a[place];
        double ofB = b[place];
        double ofC = c[place];
        double ofD = d[place];
        for (int i = place + 1; i < end; i++) {
            sums[i] = sums[i] - ofA * a[i] - ofB * b[i] - ofC * c[i] - ofD * d[i];
        }
    }

    private static void subtract(double[] sums, double[] a, int place, int end) {
        double ofA = a[place];
        for (int i = place + 1; i < end; i++) {
            sums[i] -= ofA * a[i];
        }
    }
}

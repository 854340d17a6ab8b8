package org.karez.studies.builtin;

/**
 * Finds the largest flow at which a pressure margin is not negative. Head loss grows with about the flow to the power
 * 1.852, so the margin is nearly linear in that power, and the method of false position takes few steps.
 */
public final class FlowSearch {
    private static final double EXPONENT = 1.852;
    private static final double TOLERANCE = 0.005;
    private static final int MOST_STEPS = 30;

    private final double most;
    private final double closeEnough;
    private final double idleMargin;
    private double low;
    private double lowMargin;
    private double high = Double.NaN;
    private double highMargin;
    private double next;
    private int steps;

    /**
     * The search starts at the required flow. It ends within 0.5% of that flow from the answer, or at the maximum flow.
     */
    public FlowSearch(double required, double most, double idleMargin) {
        this.most = most;
        this.idleMargin = idleMargin;
        closeEnough = TOLERANCE * required;
        lowMargin = idleMargin;
        next = required;
    }

    /** The flow to try. */
    public double next() {
        return next;
    }

    /** The largest flow that has passed. */
    public double available() {
        return low;
    }

    /** Takes the margin at the flow that was tried. Returns whether there is another flow to try. */
    public boolean take(double margin) {
        if (margin >= 0 && idleMargin >= 0) {
            low = next;
            lowMargin = margin;
        } else {
            high = next;
            highMargin = margin;
        }
        if (idleMargin < 0 || low >= most || high - low <= closeEnough || ++steps == MOST_STEPS) {
            return false;
        }
        if (Double.isNaN(high)) {
            next = Math.min(
                    Math.max(
                            lowMargin < idleMargin ? root(0, idleMargin, low, lowMargin) : most,
                            low + 0.9 * closeEnough),
                    most);
        } else {
            // A margin that jumps, as when a valve opens, is left to bisection.
            double guess = steps > 6 && steps % 2 == 0 ? (low + high) / 2 : root(low, lowMargin, high, highMargin);
            next = Math.clamp(
                    guess,
                    low + Math.min(0.9 * closeEnough, (high - low) / 2),
                    Math.max(high - 0.9 * closeEnough, (low + high) / 2 + 1e-9 * high));
        }
        return true;
    }

    private static double root(double a, double marginA, double b, double marginB) {
        double from = Math.pow(a, EXPONENT);
        return Math.pow(from + (Math.pow(b, EXPONENT) - from) * marginA / (marginA - marginB), 1 / EXPONENT);
    }
}

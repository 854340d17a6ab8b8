package org.karez.solver.hydraulics;

import java.util.List;

/**
 * How balancing went at one time.
 *
 * @param trials one more than the limit if that was reached and the fallback failed too
 * @param flowChange total flow change over total flow in the last trial
 * @param deficientJunctions how many get less than their demand for want of pressure
 * @param deficitShare the share of their demand that those junctions lack
 * @param restlessLinks those that kept switching, if it did not balance
 */
public record Balance(
        Verdict verdict,
        int trials,
        double flowChange,
        int deficientJunctions,
        double deficitShare,
        List<Integer> restlessLinks) {
    public static final Balance UNTRIED = new Balance(Verdict.BALANCED, 0, 0, 0, 0, List.of());

    /** The result in a word. */
    public enum Verdict {
        BALANCED,
        /** Balanced by the fallback, after the trials allowed. */
        RECOVERED,
        /** The flows settled, but not within the trials allowed. */
        UNSTABLE,
        UNBALANCED,
        /** The numbers overflowed; they mean nothing. */
        DIVERGED
    }
}

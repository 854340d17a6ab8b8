package org.karez.solver.hydraulics;

import java.util.List;

/**
 * The result of balancing the network at one time.
 *
 * @param trials one more than the limit if that was reached and the fallback failed too
 * @param flowChange total flow change over total flow in the last trial
 * @param deficientJunctions how many get less than their demand because pressure is too low
 * @param deficitShare the share of their demand that those junctions lack
 * @param restlessLinks the links that kept changing status, if the network did not balance
 */
public record Balance(
        Verdict verdict,
        int trials,
        double flowChange,
        int deficientJunctions,
        double deficitShare,
        List<Integer> restlessLinks) {
    public static final Balance UNTRIED = new Balance(Verdict.BALANCED, 0, 0, 0, 0, List.of());

    /** Whether and how the network balanced. */
    public enum Verdict {
        BALANCED,
        /** Balanced by the fallback, after the maximum number of trials. */
        RECOVERED,
        /** The flows converged, but not within the maximum number of trials. */
        UNSTABLE,
        UNBALANCED,
        /** The numbers overflowed; they mean nothing. */
        DIVERGED
    }
}

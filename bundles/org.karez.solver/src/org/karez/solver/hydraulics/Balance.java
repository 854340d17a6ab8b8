package org.karez.solver.hydraulics;

/**
 * How balancing went at one time.
 *
 * @param trials one more than the limit if that was reached
 * @param flowChange total flow change over total flow in the last trial
 * @param deficientJunctions how many get less than their demand for want of pressure
 * @param deficitShare the share of their demand that those junctions lack
 */
public record Balance(Verdict verdict, int trials, double flowChange, int deficientJunctions, double deficitShare) {
    /** The result in a word. */
    public enum Verdict {
        BALANCED,
        /** The flows settled, but not within the trials allowed. */
        UNSTABLE,
        UNBALANCED,
        /** The numbers overflowed; they mean nothing. */
        DIVERGED
    }
}

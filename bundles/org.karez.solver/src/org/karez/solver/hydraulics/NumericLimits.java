package org.karez.solver.hydraulics;

/** The very small and very large values that stand for zero and infinity. They are EPANET's, and affect results. */
final class NumericLimits {
    /** The gradient of head loss in a closed link. */
    static final double BLOCKING = 1e8;

    /** The gradient of head loss in a link with no resistance. */
    static final double FREE = 1e-6;

    /** A flow that counts as none. */
    static final double TRICKLE = 1e-6;

    /** The tolerance between a demand or a leak and the flow that its pressure gives. */
    static final double OUTFLOW_TOLERANCE = 1e-4;

    private NumericLimits() {}
}

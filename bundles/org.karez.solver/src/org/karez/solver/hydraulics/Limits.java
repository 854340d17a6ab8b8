package org.karez.solver.hydraulics;

/** The stand-ins for nothing and for infinity. They are EPANET's, and show in its results. */
final class Limits {
    /** The gradient of head loss in a closed link. */
    static final double BLOCKING = 1e8;

    /** The gradient of head loss in a link with no resistance. */
    static final double FREE = 1e-6;

    /** A flow that counts as none. */
    static final double TRICKLE = 1e-6;

    /** How near a demand or a leak must be to what its pressure gives. */
    static final double OUTFLOW_TOLERANCE = 1e-4;

    private Limits() {}
}

package org.karez.solver.network;

/** The hydraulics at one time, by the solver's numbers. */
public interface HydraulicValues {
    double head(int node);

    /** What leaves the network at a node; positive into a tank. */
    double outflow(int node);

    /** Zero in a closed link. */
    double flow(int link);

    /** NaN for a valve that has none. */
    double setting(int link);

    Status status(int link);

    /** The required demand at a junction. */
    default double demand(int junction) {
        return outflow(junction);
    }

    default double emitted(int junction) {
        return 0;
    }

    default double leaked(int junction) {
        return 0;
    }
}

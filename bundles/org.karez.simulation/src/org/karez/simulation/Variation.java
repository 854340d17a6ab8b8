package org.karez.simulation;

import org.karez.model.problem.Problem;

/** How one variant differs from its model, and what is wanted of it. A batch calls it on one of its threads. */
public interface Variation {
    /** What to solve after a time has balanced. */
    enum Next {
        /** The next hydraulic time, if there is one. */
        LATER,
        /** The same time, with whatever has been changed. */
        AGAIN,
        STOP
    }

    /** Makes the changes that hold from the start. */
    void prepare(Variant variant);

    /** Reads the results of a time that has balanced. */
    Next solved(Variant variant);

    /** Called when the variant has ended normally. */
    default void finished() {}

    /** Called if the variant did not balance or one of its components failed. The other variants continue. */
    void failed(Problem problem);
}

package org.karez.simulation;

import org.karez.model.problem.Problem;

/** How one variant differs from its model, and what is wanted of it. A batch calls it on one of its threads. */
public interface Variation {
    /** What is to follow a balancing. */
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

    /** The variant has ended as it should. */
    default void finished() {}

    /** It did not balance, or one of its components failed. That ends it, and no other. */
    void failed(Problem problem);
}

package org.karez.studies;

import org.karez.simulation.Variant;
import org.karez.simulation.Variation;

/** One variant of a study. It must come out the same wherever and whenever it runs. */
public interface Trial {
    /** Makes the changes that hold from the start. */
    void prepare(Variant variant);

    /** Reads the results of a time that has balanced. */
    Variation.Next solved(Variant variant);

    /** The values that the study needs from this variant, once it has ended. */
    double[] result();
}

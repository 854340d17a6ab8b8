package org.karez.studies;

import java.util.List;
import java.util.function.IntFunction;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;

/**
 * Answers a question by solving variants of a model. It is made afresh in each process that works on it, so it must
 * keep
 * nothing from {@link #run} for {@link #trials} but what it puts into the plan.
 */
public interface Study {
    /** Changes the model before any variant is made, such as its duration. The model is the study's own copy. */
    default void adapt(Answers answers) {}

    /** Asks the inquiry to solve its variants, and returns the report. */
    List<Block> run(Inquiry inquiry);

    /** The variants of a plan that {@link #run} has given, by their numbers. The function is called on many threads. */
    default IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        throw new UnsupportedOperationException("The study has no trials");
    }
}

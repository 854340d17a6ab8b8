package org.karez.studies;

import java.util.Map;
import java.util.function.Consumer;
import org.karez.model.extension.Internal;

/** Solves a study's variants in other processes, each of which does so with {@link StudyType#solve}. */
@Internal
public interface Cluster extends AutoCloseable {
    /** All that another process needs. The model is the bytes of a project file. */
    record Order(String study, byte[] model, Map<String, String> arguments, double[] plan) {}

    /** Passes on the findings in the order of their numbers. */
    void solve(Order order, int count, Consumer<Finding> findings);

    @Override
    void close();
}

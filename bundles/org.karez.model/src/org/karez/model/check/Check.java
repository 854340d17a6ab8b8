package org.karez.model.check;

import java.util.function.Consumer;
import org.karez.model.Network;
import org.karez.model.problem.Problem;

/** One thing that must hold for a model. */
interface Check {
    void inspect(Network network, Consumer<Problem> problems);

    /** Whether nothing that it finds keeps a model from running. */
    default boolean onlyWarns() {
        return false;
    }
}

package org.karez.model.problem;

import org.karez.model.Network;

/**
 * One thing that should hold for a model. A plug-in declares it at the extension point {@code org.karez.model.checks}.
 * One object serves all models and threads, so it must keep no state.
 */
public interface ModelCheck {
    /** Must leave the model as it is. That may be a copy, and may be unfinished: a link may lack its nodes. */
    void inspect(Network network, ProblemSink problems);
}

package org.karez.simulation;

import java.util.List;
import java.util.Optional;
import org.karez.solver.hydraulics.Balance;

/** Receives the hydraulics of each time, for energy, water quality and reporting. */
interface StepConsumer {
    /** The state that the caller fills in before it calls {@link #take}. */
    NetworkState next();

    /** Processes the filled state. Returns the warnings of its time, if they are known yet. */
    List<RunWarning> take(Balance balance, boolean halted, Optional<RunWarning> crawling);
}

package org.karez.simulation;

import java.util.List;
import java.util.Optional;
import org.karez.solver.hydraulics.Balance;

/** What comes after the hydraulics of each time. */
interface Follower {
    /** To be filled in before {@link #take}. */
    NetworkState next();

    /** Returns the warnings of that time, if they are known yet. */
    List<RunWarning> take(Balance balance, boolean halted, Optional<RunWarning> crawling);
}

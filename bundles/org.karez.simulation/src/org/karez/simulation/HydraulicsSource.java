package org.karez.simulation;

import org.karez.model.extension.Internal;

/** Hydraulics that were solved before, one time after another from zero. */
@Internal
public interface HydraulicsSource {
    /** Fills in the next time, or returns false if there is none. */
    boolean read(NetworkState into);
}

package org.karez.simulation;

/** Hydraulics that were solved before, one time after another from zero. */
public interface HydraulicsSource {
    /** Fills in the next time, or returns false if there is none. */
    boolean read(NetworkState into);
}

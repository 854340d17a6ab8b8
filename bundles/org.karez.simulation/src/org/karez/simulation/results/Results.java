package org.karez.simulation.results;

/** The reporting periods of a run. */
public interface Results {
    int periodCount();

    /** Fills in one period, counted from zero. */
    void read(int index, Period into);
}

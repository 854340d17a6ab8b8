package org.karez.solver.hydraulics;

/** One slot of a {@link Kernel}, which holds one run at a time. Each run overwrites the values of the one before. */
public final class Lane {
    final Kernel kernel;
    final int index;

    Lane(Kernel kernel, int index) {
        this.kernel = kernel;
        this.index = index;
    }
}

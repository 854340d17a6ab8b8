package org.karez.solver.hydraulics;

/** A place for one run at a time. What a run left in it is gone once the next begins. */
public final class Lane {
    final Kernel kernel;
    final int index;

    Lane(Kernel kernel, int index) {
        this.kernel = kernel;
        this.index = index;
    }
}

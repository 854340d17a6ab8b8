package org.karez.solver.hydraulics;

import java.util.function.Supplier;

/**
 * Solves variants of one network side by side, on one thread. A lane that has balanced goes on to its next time or
 * takes the next variant while the others are still iterating. The results equal those of single runs bit for bit.
 */
public final class Lanes {
    /** A run, or a series of them, that uses one lane. */
    public interface LaneTask {
        /** Returns the run to be balanced first. */
        Hydraulics start(Lane lane);

        /** Returns what is to be balanced next, which may be the same run at another time, or null at the end. */
        Hydraulics solved(Balance balance);

        /** Whether what {@link #solved} returned is to be balanced without patterns and timers acting again. */
        default boolean repeats() {
            return false;
        }

        /** Ends the task, because one of its devices has thrown an exception. */
        void failed(RuntimeException failure);
    }

    private final Kernel kernel;
    private final LaneTask[] errands;
    private final Hydraulics[] runs;

    /** There is only one lane if {@code vectors} is false or the JVM lacks them (see {@link #hasVectors}). */
    public Lanes(HydraulicSolver frame, boolean vectors) {
        kernel = vectors && hasVectors() ? new VectorKernel(frame) : new ScalarKernel(frame);
        errands = new LaneTask[kernel.width];
        runs = new Hydraulics[kernel.width];
    }

    /** Whether the JVM has the module {@code jdk.incubator.vector}. */
    public static boolean hasVectors() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector", false, Lanes.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    public int width() {
        return kernel.width;
    }

    /** Runs tasks until the source returns null. */
    public void run(Supplier<LaneTask> source) {
        boolean more = true;
        boolean busy = true;
        while (busy) {
            busy = false;
            for (int lane = 0; lane < errands.length; lane++) {
                if (errands[lane] != null && kernel.balancers[lane].hasEnded()) {
                    goOn(lane);
                }
                while (more && errands[lane] == null) {
                    errands[lane] = source.get();
                    more = errands[lane] != null;
                    if (more) {
                        goOn(lane);
                    }
                }
                busy |= errands[lane] != null;
            }
            if (busy) {
                kernel.trial();
            }
        }
    }

    private void goOn(int lane) {
        LaneTask task = errands[lane];
        try {
            runs[lane] = runs[lane] == null ? task.start(new Lane(kernel, lane)) : task.solved(runs[lane].balanced());
        } catch (RuntimeException e) {
            runs[lane] = null;
            task.failed(e);
        }
        if (runs[lane] == null) {
            free(lane);
        } else {
            runs[lane].beginBalancing(!task.repeats());
        }
    }

    private void free(int lane) {
        errands[lane] = null;
        runs[lane] = null;
        kernel.balancers[lane] = null;
    }
}

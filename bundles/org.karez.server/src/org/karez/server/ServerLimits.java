package org.karez.server;

import java.time.Duration;

/**
 * The bounds of a server. Sizes are in bytes.
 *
 * @param workers how many jobs run at once
 * @param queue how many may wait
 * @param runTime for one run or one report
 * @param memory of one worker
 * @param results of one job
 * @param keptJobs how many finished jobs are kept; the oldest go first
 * @param keptBytes how much these may take together
 */
public record ServerLimits(
        long upload,
        int workers,
        int queue,
        Duration runTime,
        long memory,
        long results,
        int keptJobs,
        long keptBytes,
        TransferLimits transfers) {

    /** With the default bounds on transfers. */
    public ServerLimits(
            long upload,
            int workers,
            int queue,
            Duration runTime,
            long memory,
            long results,
            int keptJobs,
            long keptBytes) {
        this(upload, workers, queue, runTime, memory, results, keptJobs, keptBytes, TransferLimits.DEFAULT);
    }
}

package org.karez.server;

/**
 * Holds one transfer to the minimum rate. Waiting for the client uses up a reserve of time, and each byte earns some
 * back. The reserve never exceeds the idle timeout, so a fast start does not excuse a trickle afterwards.
 */
final class RateGuard {
    private final long minimumRate;
    private final double fullReserve;
    private double reserveSeconds;

    RateGuard(TransferLimits limits) {
        minimumRate = limits.minimumRate();
        fullReserve = limits.idleTimeout().toMillis() / 1e3;
        reserveSeconds = fullReserve;
    }

    /** Counts some bytes and the time spent waiting for them. Returns false if the client is now too slow. */
    boolean allows(int bytes, long waitedNanos) {
        reserveSeconds = Math.min(reserveSeconds + (double) bytes / minimumRate - waitedNanos / 1e9, fullReserve);
        return reserveSeconds >= 0;
    }
}

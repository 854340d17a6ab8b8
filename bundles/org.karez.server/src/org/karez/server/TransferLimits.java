package org.karez.server;

import java.time.Duration;

/**
 * The bounds on what clients send and fetch.
 *
 * @param uploads how many may be in progress at once
 * @param downloads how many results and reports may be sent at once
 * @param idleTimeout how long a connection may go without a byte
 * @param minimumRate in bytes a second; a transfer may fall behind it by the idle timeout
 */
public record TransferLimits(int uploads, int downloads, Duration idleTimeout, long minimumRate) {
    // Compile-time constants, as the command line shows them also where this bundle is not installed.
    public static final int DEFAULT_UPLOADS = 200;
    public static final int DEFAULT_DOWNLOADS = 50;
    public static final int DEFAULT_IDLE_SECONDS = 30;
    public static final int DEFAULT_MINIMUM_RATE = 10_000;

    static final TransferLimits DEFAULT = new TransferLimits(
            DEFAULT_UPLOADS, DEFAULT_DOWNLOADS, Duration.ofSeconds(DEFAULT_IDLE_SECONDS), DEFAULT_MINIMUM_RATE);
}

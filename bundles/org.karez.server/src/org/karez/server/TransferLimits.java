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
    public static final TransferLimits DEFAULT = new TransferLimits(200, 50, Duration.ofSeconds(30), 10_000);
}

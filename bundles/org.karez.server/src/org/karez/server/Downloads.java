package org.karez.server;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Bounds how many results and reports are sent at once, since each holds files and memory. */
final class Downloads {
    /** Writes one answer. */
    interface Download {
        void write() throws IOException;
    }

    private final TransferLimits limits;
    private final Semaphore places;

    Downloads(TransferLimits limits) {
        this.limits = limits;
        places = new Semaphore(limits.downloads(), true);
    }

    /** Waits for a free slot for up to the idle timeout, within which any stalled download gives up its own. */
    void send(Download download) throws IOException, InterruptedException {
        if (!places.tryAcquire(limits.idleTimeout().toMillis(), TimeUnit.MILLISECONDS)) {
            throw ServerFault.TOO_MANY_DOWNLOADS.refusal(limits.downloads());
        }
        try {
            download.write();
        } finally {
            places.release();
        }
    }

    int inProgress() {
        return limits.downloads() - places.availablePermits();
    }
}

package org.karez.basemap;

import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** One view's wish for tiles. Once it is withdrawn, those that no other view wants are not fetched. */
final class TileDemand {
    private final Runnable onArrival;
    private final Set<URI> asked = new HashSet<>();
    private int outstanding;
    private boolean withdrawn;

    /** It is told, on another thread, whenever a tile has arrived or has failed. */
    TileDemand(Runnable onArrival) {
        this.onArrival = onArrival;
    }

    /** Returns false if it has asked for this tile before. */
    synchronized boolean add(URI address) {
        boolean first = asked.add(address);
        outstanding += first ? 1 : 0;
        return first;
    }

    void settle() {
        synchronized (this) {
            outstanding--;
            notifyAll();
        }
        if (!isWithdrawn()) {
            onArrival.run();
        }
    }

    synchronized boolean isWaiting() {
        return outstanding > 0;
    }

    synchronized void withdraw() {
        withdrawn = true;
    }

    synchronized boolean isWithdrawn() {
        return withdrawn;
    }

    /** Waits until all tiles have arrived or failed, or some time has passed. */
    synchronized void await(Duration longest) {
        long end = System.nanoTime() + longest.toNanos();
        try {
            while (outstanding > 0 && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized boolean hasAsked() {
        return !asked.isEmpty();
    }
}

package org.karez.server;

import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;

/** Sends an answer, and breaks off once the client reads it more slowly than the minimum rate. */
final class ResponseBody extends OutputStream {
    /** The rate is checked after at most this many bytes. */
    static final int CHUNK = 1 << 15;

    private final OutputStream client;
    private final RateGuard rate;
    private boolean tooSlow;

    ResponseBody(Response response, TransferLimits limits) {
        client = Content.Sink.asOutputStream(response);
        rate = new RateGuard(limits);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int sent = 0; sent < length; sent += CHUNK) {
            requireRate();
            int count = Math.min(length - sent, CHUNK);
            long start = System.nanoTime();
            client.write(bytes, offset + sent, count);
            tooSlow = !rate.allows(count, System.nanoTime() - start);
            // Virtual threads are not preempted, so a fast download would hold up other requests.
            Thread.yield();
        }
    }

    /** An answer that was broken off is not ended, so that it cannot look whole. */
    @Override
    public void close() throws IOException {
        requireRate();
        client.close();
    }

    private void requireRate() throws IOException {
        if (tooSlow) {
            throw new IOException("The client reads too slowly");
        }
    }
}

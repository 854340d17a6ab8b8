package org.karez.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** Reads an upload, and refuses it once it is too large, stalls, falls below the minimum rate or breaks off. */
final class RequestBody {
    private final Request request;
    private final ServerLimits limits;
    private boolean begun;

    RequestBody(Request request, ServerLimits limits) {
        this.request = request;
        this.limits = limits;
    }

    /** Returns the number of bytes. */
    @SuppressWarnings("ThreadPriorityCheck")
    long copyTo(OutputStream file) throws IOException {
        begun = true;
        RateGuard rate = new RateGuard(limits.transfers());
        byte[] buffer = new byte[1 << 15];
        try (InputStream body = Content.Source.asInputStream(request)) {
            for (long size = 0; ; ) {
                long start = System.nanoTime();
                int count = read(body, buffer);
                if (count < 0) {
                    return size;
                }
                size += count;
                if (size > limits.upload()) {
                    throw ServerFault.TOO_LARGE.refusal(limits.upload() / 1e6);
                }
                if (!rate.allows(count, System.nanoTime() - start)) {
                    throw ServerFault.SLOW_UPLOAD.refusal(limits.transfers().minimumRate() / 1e3);
                }
                file.write(buffer, 0, count);
                // Virtual threads are not preempted, so a fast upload would hold up other requests.
                Thread.yield();
            }
        }
    }

    private int read(InputStream body, byte[] buffer) {
        try {
            return body.read(buffer);
        } catch (IOException | RuntimeException e) {
            throw e.getCause() instanceof TimeoutException
                    ? ServerFault.STALLED_UPLOAD.refusal(
                            limits.transfers().idleTimeout().toMillis() / 1e3)
                    : ServerFault.BROKEN_UPLOAD.refusal();
        }
    }

    /** Whether the client is sending a body that nothing has read. One that awaits "100 Continue" is not. */
    boolean isUnread() {
        return !begun && !request.getHeaders().contains(HttpHeader.EXPECT);
    }
}

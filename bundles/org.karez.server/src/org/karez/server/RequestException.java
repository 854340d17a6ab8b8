package org.karez.server;

import java.util.List;

/** Ends a request with an HTTP status and its problems, as JSON has them. */
final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final transient List<?> problems;

    RequestException(int status, List<?> problems) {
        super(null, null, false, false);
        this.status = status;
        this.problems = problems;
    }
}

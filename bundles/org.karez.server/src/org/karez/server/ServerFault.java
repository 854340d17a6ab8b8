package org.karez.server;

import java.util.List;
import org.karez.model.problem.Fault;

/** What can go wrong with a server, a request or a job, each with its HTTP status. */
enum ServerFault implements Fault {
    CANNOT_LISTEN(500),
    UNKNOWN_HOST(500),
    TOKEN_NEEDED(500),
    FOLDER(500),
    FOLDER_IN_USE(500),
    CANNOT_STORE(500),
    INTERNAL(500),
    MALFORMED(400),
    EMPTY_UPLOAD(400),
    BAD_PARAMETER(400),
    UNKNOWN_PARAMETER(400),
    UNAUTHORISED(401),
    FOREIGN_PAGE(403),
    NO_ROUTE(404),
    NO_JOB(404),
    NO_ELEMENT(404),
    NO_REPORT(404),
    TIME_NOT_REPORTED(404),
    WRONG_METHOD(405),
    STALLED_UPLOAD(408),
    SLOW_UPLOAD(408),
    BROKEN_UPLOAD(408),
    NOT_FINISHED(409),
    NO_RESULTS(409),
    NO_STUDY(409),
    ALREADY_FINISHED(409),
    TOO_LARGE(413),
    FORM_UPLOAD(415),
    NOT_A_MODEL(422),
    OUT_OF_TIME(422),
    OUT_OF_MEMORY(422),
    RESULTS_TOO_LARGE(422),
    WORKER_DIED(422),
    FILE_IGNORED(422),
    QUEUE_FULL(429),
    TOO_MANY_UPLOADS(429),
    TOO_MANY_DOWNLOADS(429),
    TOO_MANY_REPORTS(429);

    final int status;

    ServerFault(int status) {
        this.status = status;
    }

    @Override
    public int code() {
        return 0;
    }

    RequestException refusal(Object... arguments) {
        return new RequestException(status, List.of(Json.of(error(arguments))));
    }
}

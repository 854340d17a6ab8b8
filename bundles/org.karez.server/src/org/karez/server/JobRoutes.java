package org.karez.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.karez.io.Version;
import org.karez.model.text.Texts;

/** The requests that make, show and end jobs. */
final class JobRoutes {
    private static final int LONGEST_NAME = 200;

    private final Jobs jobs;
    private final Downloads downloads;

    JobRoutes(Jobs jobs, Downloads downloads) {
        this.jobs = jobs;
        this.downloads = downloads;
    }

    void health(HttpCall exchange) throws IOException {
        List<Job.State> states = jobs.all().stream().map(Job::state).toList();
        exchange.send(
                HttpStatus.OK_200,
                Json.object(
                        "status", "ok",
                        "version", Version.current(),
                        "queued", Collections.frequency(states, Job.State.QUEUED),
                        "running", Collections.frequency(states, Job.State.RUNNING),
                        "uploading", jobs.uploadsInProgress(),
                        "downloading", downloads.inProgress(),
                        "reporting", jobs.reportsInProgress()));
    }

    void submit(HttpCall exchange) throws IOException {
        RequestBody body = new RequestBody(exchange.request(), exchange.limits());
        try {
            Job job = accept(exchange, body);
            exchange.header(HttpHeader.LOCATION, "/jobs/" + job.id);
            exchange.send(HttpStatus.ACCEPTED_202, job.brief());
        } catch (RequestException rejection) {
            exchange.send(rejection);
            // A client that is still sending would see a broken connection, and not the answer.
            if (body.isUnread()) {
                body.copyTo(OutputStream.nullOutputStream());
            }
        }
    }

    private Job accept(HttpCall exchange, RequestBody body) {
        if (exchange.request().getLength() > exchange.limits().upload()) {
            throw ServerFault.TOO_LARGE.refusal(exchange.limits().upload() / 1e6);
        }
        Map<String, Object> study = ReportRoutes.studyOrder(exchange, List.of("name", "encoding", "scenario", "study"));
        String name = exchange.parameter("name").orElse("model");
        if (name.length() > LONGEST_NAME) {
            throw HttpCall.refuse("name", name, new Texts(JobRoutes.class).get("takes.name"));
        }
        if (Objects.toString(exchange.request().getHeaders().get(HttpHeader.CONTENT_TYPE), "")
                .startsWith("multipart/")) {
            throw ServerFault.FORM_UPLOAD.refusal();
        }
        return jobs.submit(
                Json.object(
                        "name",
                        name,
                        "encoding",
                        exchange.parameter("encoding").orElse(null),
                        "scenario",
                        exchange.parameter("scenario").orElse(null),
                        "study",
                        study),
                file -> {
                    if (body.copyTo(file) == 0) {
                        throw ServerFault.EMPTY_UPLOAD.refusal();
                    }
                });
    }

    void list(HttpCall exchange) throws IOException {
        exchange.send(
                HttpStatus.OK_200,
                Json.object("jobs", jobs.all().stream().map(Job::brief).toList()));
    }

    void show(HttpCall exchange, String id) throws IOException {
        exchange.send(HttpStatus.OK_200, jobs.get(id).whole());
    }

    void results(HttpCall exchange, String id) throws IOException, InterruptedException {
        Job job = jobs.withResults(id);
        ResultQuery query = ResultQuery.of(exchange);
        if (query.storedVariable().isPresent()) {
            downloads.send(() -> query.answerFromFile(exchange, job));
            return;
        }
        try (InputStream answer = jobs.report(job, query.asOrder())) {
            downloads.send(() -> exchange.sendAll(HttpCall.JSON, answer));
        }
    }

    void cancel(HttpCall exchange, String id) throws IOException {
        Job job = jobs.get(id);
        if (!jobs.cancel(job) && job.state() != Job.State.CANCELLED) {
            throw ServerFault.ALREADY_FINISHED.refusal();
        }
        exchange.send(HttpStatus.OK_200, job.whole());
    }

    void delete(HttpCall exchange, String id) {
        jobs.delete(jobs.get(id));
        exchange.response().setStatus(HttpStatus.NO_CONTENT_204);
    }
}

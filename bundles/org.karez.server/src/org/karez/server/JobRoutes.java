package org.karez.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.karez.io.Version;
import org.karez.model.text.Texts;

/** The requests that make, show and end jobs. */
final class JobRoutes {
    private static final int LONGEST_NAME = 200;
    private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(10);

    private final Jobs jobs;
    private final Limits limits;

    JobRoutes(Jobs jobs, Limits limits) {
        this.jobs = jobs;
        this.limits = limits;
    }

    void health(Exchange exchange) throws IOException {
        List<Job.State> states = jobs.all().stream().map(Job::state).toList();
        exchange.send(
                HttpStatus.OK_200,
                Json.object(
                        "status", "ok",
                        "version", Version.current(),
                        "queued", Collections.frequency(states, Job.State.QUEUED),
                        "running", Collections.frequency(states, Job.State.RUNNING)));
    }

    void submit(Exchange exchange) throws IOException {
        try (InputStream body = Content.Source.asInputStream(exchange.request())) {
            if (exchange.request().getLength() > limits.upload()) {
                throw ServerFault.TOO_LARGE.refusal(limits.upload() / 1e6);
            }
            try {
                Job job = accept(exchange, body);
                exchange.header(HttpHeader.LOCATION, "/jobs/" + job.id);
                exchange.send(HttpStatus.ACCEPTED_202, job.brief());
            } catch (Refusal refusal) {
                // A client that is still sending would see a broken connection, and not the answer.
                if (refusal.status != HttpStatus.PAYLOAD_TOO_LARGE_413
                        && refusal.status != HttpStatus.REQUEST_TIMEOUT_408) {
                    copy(body, OutputStream.nullOutputStream());
                }
                throw refusal;
            }
        }
    }

    private Job accept(Exchange exchange, InputStream body) throws IOException {
        Map<String, Object> study = ReportRoutes.studyOrder(exchange, List.of("name", "encoding", "scenario", "study"));
        String name = exchange.parameter("name").orElse("model");
        if (name.length() > LONGEST_NAME) {
            throw Exchange.refuse("name", name, new Texts(JobRoutes.class).get("takes.name"));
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
                    if (copy(body, file) == 0) {
                        throw ServerFault.EMPTY_UPLOAD.refusal();
                    }
                });
    }

    private long copy(InputStream body, OutputStream file) throws IOException {
        long start = System.nanoTime();
        byte[] buffer = new byte[1 << 15];
        long size = 0;
        for (int count = read(body, buffer); count >= 0; count = read(body, buffer)) {
            size += count;
            if (size > limits.upload()) {
                throw ServerFault.TOO_LARGE.refusal(limits.upload() / 1e6);
            }
            if (System.nanoTime() - start > LONGEST_UPLOAD.toNanos()) {
                throw ServerFault.SLOW_UPLOAD.refusal(LONGEST_UPLOAD.toSeconds());
            }
            file.write(buffer, 0, count);
        }
        return size;
    }

    private static int read(InputStream body, byte[] buffer) {
        try {
            return body.read(buffer);
        } catch (IOException e) {
            throw ServerFault.SLOW_UPLOAD.refusal(LONGEST_UPLOAD.toSeconds());
        }
    }

    void list(Exchange exchange) throws IOException {
        exchange.send(
                HttpStatus.OK_200,
                Json.object("jobs", jobs.all().stream().map(Job::brief).toList()));
    }

    void show(Exchange exchange, String id) throws IOException {
        exchange.send(HttpStatus.OK_200, jobs.get(id).whole());
    }

    void cancel(Exchange exchange, String id) throws IOException {
        Job job = jobs.get(id);
        if (!jobs.cancel(job) && job.state() != Job.State.CANCELLED) {
            throw ServerFault.ALREADY_FINISHED.refusal();
        }
        exchange.send(HttpStatus.OK_200, job.whole());
    }

    void delete(Exchange exchange, String id) {
        jobs.delete(jobs.get(id));
        exchange.response().setStatus(HttpStatus.NO_CONTENT_204);
    }
}

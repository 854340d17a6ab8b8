package org.karez.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.model.problem.ProblemException;

/**
 * One upload and what became of it. Its folder has the model and the request and, once it has finished, the outcome and
 * any results. Only its state is held in memory.
 */
final class Job {
    static final String MODEL = "model";
    static final String REQUEST = "request.json";
    static final String STUDY = "study";
    static final String OUTCOME = "outcome.json";

    private static final int FORMAT = 1;

    enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isFinished() {
            return compareTo(DONE) >= 0;
        }
    }

    final String id;
    final Path folder;
    final Instant submitted;
    volatile double progress;
    /** The size of its folder, once it has finished. */
    long bytes;

    private final String name;
    private volatile State state = State.QUEUED;

    private Job(Path folder, String name, Instant submitted) {
        this.folder = folder;
        this.name = name;
        this.submitted = submitted;
        id = folder.getFileName().toString();
    }

    /**
     * Creates a job in a folder that has its model. {@code asked} has a name, and perhaps an encoding, scenario and
     * study.
     */
    static Job create(Path folder, Map<String, Object> asked) {
        Job job = new Job(folder, (String) asked.get("name"), Instant.now());
        Map<String, Object> request = Json.object("format", FORMAT, "submitted", job.submitted.toString());
        request.putAll(asked);
        Json.save(request, folder.resolve(REQUEST));
        return job;
    }

    static Job load(Path folder) throws IOException {
        Map<?, ?> request = Json.load(folder.resolve(REQUEST));
        if (!Integer.valueOf(FORMAT).equals(request.get("format"))) {
            throw new IOException("format " + request.get("format"));
        }
        Job job = new Job(folder, (String) request.get("name"), Instant.parse((String) request.get("submitted")));
        if (Files.exists(folder.resolve(OUTCOME))) {
            job.settle(Json.load(folder.resolve(OUTCOME)));
        }
        return job;
    }

    State state() {
        return state;
    }

    void start() {
        state = State.RUNNING;
    }

    /**
     * Stores a worker's outcome, or a failure in its place. The job counts as finished even if that cannot be written.
     */
    void finish(Map<?, ?> outcome) {
        Map<Object, Object> stamped =
                new LinkedHashMap<>(Map.of("finished", Instant.now().toString()));
        stamped.putAll(outcome);
        try {
            Json.save(stamped, folder.resolve(OUTCOME));
            settle(outcome);
        } catch (ProblemException | IOException e) {
            System.err.println(ServerFault.FOLDER.error(folder, e.getMessage()));
            state = State.FAILED;
        }
    }

    private void settle(Map<?, ?> outcome) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            bytes = files.mapToLong(file -> file.toFile().length()).sum();
        }
        state = State.valueOf(((String) outcome.get("state")).toUpperCase(Locale.ROOT));
    }

    Map<String, Object> brief() {
        State now = state;
        return Json.object(
                "id",
                id,
                "name",
                name,
                "state",
                now.id(),
                "progress",
                now == State.DONE ? 1 : progress,
                "submitted",
                submitted.toString());
    }

    Map<String, Object> whole() throws IOException {
        Map<String, Object> whole = brief();
        if (state.isFinished() && Files.exists(folder.resolve(OUTCOME))) {
            whole = brief();
            for (Map.Entry<?, ?> entry : Json.load(folder.resolve(OUTCOME)).entrySet()) {
                whole.put((String) entry.getKey(), entry.getValue());
            }
        }
        return whole;
    }
}

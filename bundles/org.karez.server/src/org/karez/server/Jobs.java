package org.karez.server;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.eclipse.jetty.http.HttpStatus;
import org.karez.io.file.FileFault;
import org.karez.model.text.Names;

/** All jobs of a server, from their upload until they are deleted or evicted to make room. */
final class Jobs implements AutoCloseable {
    /** Writes a model's bytes. */
    interface Upload {
        void writeTo(OutputStream file) throws IOException;
    }

    static final int WAITING_REPORTS = 24;

    private final ServerLimits limits;
    private final JobFolder folder;
    private final WorkerPool runs;
    /** Reports have workers of their own, so that long runs do not delay the reports of finished ones. */
    private final WorkerPool reports;

    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<Job, WorkerPool.Task> unfinished = new HashMap<>();
    private int uploading;
    private int reporting;
    private boolean closed;

    Jobs(Path root, ServerLimits limits) {
        this.limits = limits;
        folder = new JobFolder(root);
        runs = new WorkerPool(limits.workers(), limits);
        reports = new WorkerPool(Math.max(limits.workers() / 2, 1), limits);
        folder.load().forEach(job -> jobs.put(job.id, job));
    }

    /** Runs what the last server left unfinished. */
    synchronized void resume() {
        all().stream()
                .filter(job -> !job.state().isFinished() && !unfinished.containsKey(job))
                .forEach(this::enqueue);
        makeRoom();
    }

    synchronized List<Job> all() {
        return List.copyOf(jobs.values());
    }

    synchronized Job get(String id) {
        if (!jobs.containsKey(id)) {
            throw ServerFault.NO_JOB.refusal(Names.shortened(id));
        }
        return jobs.get(id);
    }

    Job withResults(String id) {
        Job job = get(id);
        if (!job.state().isFinished()) {
            throw ServerFault.NOT_FINISHED.refusal();
        }
        if (job.state() == Job.State.CANCELLED || !Files.exists(job.folder.resolve(StoredResults.INDEX))) {
            throw ServerFault.NO_RESULTS.refusal();
        }
        return job;
    }

    synchronized int uploadsInProgress() {
        return uploading;
    }

    /** The reports that are being made or wait for a worker. */
    synchronized int reportsInProgress() {
        return reporting;
    }

    /**
     * The job is on disk when this returns. It takes its place in the queue only once it has arrived, so that stalled
     * uploads keep no other job out.
     */
    Job submit(Map<String, Object> asked, Upload upload) {
        synchronized (this) {
            requireRoomInQueue();
            if (uploading >= limits.transfers().uploads()) {
                throw ServerFault.TOO_MANY_UPLOADS.refusal(uploading);
            }
            uploading++;
        }
        Job job = null;
        Path own = null;
        try {
            own = folder.create();
            try (FileOutputStream file =
                    new FileOutputStream(own.resolve(Job.MODEL).toFile())) {
                upload.writeTo(file);
                file.getFD().sync();
            }
            job = admit(Job.create(own, asked));
            return job;
        } catch (IOException e) {
            throw ServerFault.CANNOT_STORE.refusal(FileFault.reason(e));
        } finally {
            if (job == null && own != null) {
                JobFolder.remove(own);
            }
            synchronized (this) {
                uploading--;
            }
        }
    }

    private void requireRoomInQueue() {
        int waiting = unfinished.size() - limits.workers();
        if (waiting >= limits.queue()) {
            throw ServerFault.QUEUE_FULL.refusal(waiting);
        }
    }

    private synchronized Job admit(Job job) {
        requireRoomInQueue();
        jobs.put(job.id, job);
        enqueue(job);
        return job;
    }

    private void enqueue(Job job) {
        Map<String, Object> order = Json.object("job", job.folder.toString(), "mostBytes", limits.results());
        WorkerPool.Task task = new WorkerPool.Task(order, () -> begin(job), share -> job.progress = share);
        unfinished.put(job, task);
        runs.add(task, answer -> finish(job, answer));
    }

    private synchronized void begin(Job job) {
        if (unfinished.containsKey(job)) {
            job.start();
        }
    }

    /** Called when a job's worker is done with it, or has been stopped. */
    private synchronized void finish(Job job, Map<?, ?> outcome) {
        if (closed) {
            return;
        }
        if (unfinished.remove(job) != null) {
            JobFolder.tidy(job.folder);
            job.finish(outcome);
            makeRoom();
        } else if (jobs.containsKey(job.id)) {
            JobFolder.tidy(job.folder);
        } else {
            JobFolder.remove(job.folder);
        }
    }

    private void makeRoom() {
        List<Job> finished =
                jobs.values().stream().filter(job -> job.state().isFinished()).toList();
        long bytes = finished.stream().mapToLong(job -> job.bytes).sum();
        for (int i = 0;
                i < finished.size() - 1 && (finished.size() - i > limits.keptJobs() || bytes > limits.keptBytes());
                i++) {
            bytes -= finished.get(i).bytes;
            delete(finished.get(i));
        }
    }

    /** Returns false if it has finished already. */
    synchronized boolean cancel(Job job) {
        WorkerPool.Task task = unfinished.remove(job);
        if (task != null) {
            runs.cancel(task);
            job.finish(Json.object("state", Job.State.CANCELLED.id(), "problems", List.of()));
            makeRoom();
        }
        return task != null;
    }

    synchronized void delete(Job job) {
        Optional.ofNullable(unfinished.remove(job)).ifPresent(runs::cancel);
        jobs.remove(job.id);
        JobFolder.remove(job.folder);
    }

    /** Has a report made, and waits for it. Closing the stream frees its file. */
    InputStream report(Job job, Map<String, Object> request) throws IOException, InterruptedException {
        synchronized (this) {
            if (reporting >= reports.workerCount() + WAITING_REPORTS) {
                throw ServerFault.TOO_MANY_REPORTS.refusal(WAITING_REPORTS);
            }
            reporting++;
        }
        try {
            return awaitReport(job, request);
        } finally {
            synchronized (this) {
                reporting--;
            }
        }
    }

    private InputStream awaitReport(Job job, Map<String, Object> request) throws IOException, InterruptedException {
        Path scratch = folder.create();
        try {
            Map<String, Object> order = Json.object(
                    "job",
                    job.folder.toString(),
                    "file",
                    scratch.resolve("report").toString());
            order.putAll(request);
            BlockingQueue<Map<?, ?>> answers = new ArrayBlockingQueue<>(1);
            reports.add(new WorkerPool.Task(order, () -> {}, share -> {}), answers::add);
            Map<?, ?> answer = answers.take();
            // If the job went while its report was being made, that is the reason for any failure.
            get(job.id);
            if (!Job.State.DONE.id().equals(answer.get("state"))) {
                throw new RequestException(
                        answer.get("status") instanceof Number status
                                ? status.intValue()
                                : HttpStatus.UNPROCESSABLE_ENTITY_422,
                        (List<?>) answer.get("problems"));
            }
            return Files.newInputStream(scratch.resolve("report"), StandardOpenOption.DELETE_ON_CLOSE);
        } finally {
            JobFolder.remove(scratch);
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        runs.close();
        reports.close();
        folder.close();
    }
}

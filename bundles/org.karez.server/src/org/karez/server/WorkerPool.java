package org.karez.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** A queue of tasks, and the worker processes that take them in turn. */
final class WorkerPool implements AutoCloseable {
    /** An order for a worker. */
    static final class Task {
        private final Map<String, Object> order;
        private final Runnable beginning;
        private final DoubleConsumer progress;
        private Consumer<Map<?, ?>> ending;
        private WorkerProcess worker;
        private boolean cancelled;

        Task(Map<String, Object> order, Runnable beginning, DoubleConsumer progress) {
            this.order = order;
            this.beginning = beginning;
            this.progress = progress;
        }

        /** Assigns a worker to the task, or none for null. Returns false if the task has been cancelled. */
        private synchronized boolean assign(WorkerProcess process) {
            worker = process;
            return !cancelled;
        }
    }

    private final BlockingQueue<Task> queue = new LinkedBlockingQueue<>();
    private final List<WorkerProcess> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    WorkerPool(int count, ServerLimits limits) {
        for (int i = 0; i < count; i++) {
            WorkerProcess worker = new WorkerProcess(limits);
            workers.add(worker);
            threads.add(Thread.ofPlatform().daemon().name("Karez worker").start(() -> serve(worker)));
        }
    }

    /**
     * Queues a task. {@code ending} gets the worker's answer or a failure, unless the task is cancelled while it waits.
     */
    void add(Task task, Consumer<Map<?, ?>> ending) {
        task.ending = ending;
        queue.add(task);
    }

    int workerCount() {
        return workers.size();
    }

    void cancel(Task task) {
        queue.remove(task);
        synchronized (task) {
            task.cancelled = true;
            if (task.worker != null) {
                task.worker.abandon();
            }
        }
    }

    private void serve(WorkerProcess worker) {
        try {
            while (!Thread.interrupted()) {
                Task task = queue.take();
                worker.prepare();
                if (task.assign(worker)) {
                    task.beginning.run();
                    Map<?, ?> answer = worker.work(task.order, task.progress);
                    task.assign(null);
                    task.ending.accept(answer);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            worker.abandon();
        }
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
        workers.forEach(WorkerProcess::abandon);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.karez.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import org.karez.solver.hydraulics.Balance;

/**
 * Lets the hydraulics run ahead on a thread of their own. Quality, energy and the listener follow on the caller's, and
 * receive the same events in the same order as on a single thread.
 */
final class Pipeline implements StepConsumer, RunListener {
    private static final int MOST_STATES = 64;
    private static final int LINKS_IN_ALL_STATES = 400_000;

    /** One hydraulic time in the queue. The final step has no state, and may carry a failure. */
    private record Step(
            List<RunEvent> events,
            NetworkState state,
            Balance balance,
            boolean halted,
            Optional<RunWarning> crawling,
            Throwable failure) {}

    private final SimulationRun run;
    private final RunListener listener;
    private final Detail detail;
    private final BlockingQueue<NetworkState> free = new LinkedBlockingQueue<>();
    private final BlockingQueue<Step> solved = new LinkedBlockingQueue<>();
    private List<RunEvent> events = new ArrayList<>();
    private NetworkState filling;

    Pipeline(SimulationRun run, RunListener listener, int links) {
        this.run = run;
        this.listener = listener;
        detail = listener.detail();
        for (int i = Math.clamp(LINKS_IN_ALL_STATES / links, 1, MOST_STATES); i > 0; i--) {
            free.add(run.newState());
        }
    }

    /** Returns when the hydraulics have ended, and all of their steps have been followed. */
    void follow(Runnable hydraulics) {
        Thread ahead = Thread.ofPlatform().name("Karez hydraulics").daemon().start(() -> {
            Throwable failure = null;
            try {
                hydraulics.run();
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            solved.add(new Step(events, null, null, false, Optional.empty(), failure));
        });
        try {
            Step step;
            do {
                step = await(solved);
                step.events.forEach(listener::event);
                if (step.state != null) {
                    free.add(run.exchange(step.state));
                    run.take(step.balance, step.halted, step.crawling);
                }
            } while (step.state != null);
            if (step.failure instanceof Error error) {
                throw error;
            }
            if (step.failure instanceof RuntimeException failure) {
                throw failure;
            }
        } finally {
            ahead.interrupt();
        }
    }

    private static <T> T await(BlockingQueue<T> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public Detail detail() {
        return detail;
    }

    @Override
    public void event(RunEvent event) {
        events.add(event);
    }

    @Override
    public NetworkState next() {
        filling = await(free);
        return filling;
    }

    @Override
    public List<RunWarning> take(Balance balance, boolean halted, Optional<RunWarning> crawling) {
        solved.add(new Step(events, filling, balance, halted, crawling, null));
        events = new ArrayList<>();
        return List.of();
    }
}

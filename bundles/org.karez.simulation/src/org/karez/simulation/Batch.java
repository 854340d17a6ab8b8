package org.karez.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.karez.model.extension.Internal;
import org.karez.solver.hydraulics.Lanes;

/**
 * Solves the hydraulics of many variants of one model, on all cores and in the lanes of the processor's vectors. A
 * variant's results are identical however it is run.
 *
 * @param vectors when to use vector instructions, if the JVM has them
 */
@Internal
public record Batch(Simulation simulation, int threads, Vectors vectors) {
    /** When vectors are used. */
    public enum Vectors {
        NEVER,
        /** Where there is enough work to make up for the slow start of vector code. */
        WHERE_WORTHWHILE,
        ALWAYS
    }

    private static final long TRIAL_NANOS = 300_000_000;
    private static final long WORTHWHILE_NANOS = 2_500_000_000L;

    /** Larger networks run without vectors, as the memory for the lanes would outweigh the gain in speed. */
    private static final int MOST_LINKS = 200_000;

    private static final int LEAST_VARIANTS_A_THREAD = 4;
    private static final AtomicBoolean WARM = new AtomicBoolean();

    /** The system properties {@code karez.threads} and {@code karez.vectors=false} limit its threads and vectors. */
    public Batch(Simulation simulation) {
        this(
                simulation,
                Math.max(
                        Integer.getInteger("karez.threads", Runtime.getRuntime().availableProcessors()), 1),
                "false".equals(System.getProperty("karez.vectors")) ? Vectors.NEVER : Vectors.WHERE_WORTHWHILE);
    }

    /** Runs one variant on this thread. It can be read afterwards, and others can continue from it. */
    public Variant runAlone(Variation variation, BooleanSupplier cancelled) {
        VariantRun run = new VariantRun(simulation, variation, cancelled, () -> {});
        Queue<VariantRun> one = new ArrayDeque<>(List.of(run));
        new Lanes(simulation.solver(), false).run(one::poll);
        return run.variant;
    }

    /**
     * Runs all variants, and returns when they have ended. Whatever a variation throws ends the batch, and is thrown
     * here.
     *
     * @param progress is told how many have ended, on any thread
     * @throws CancellationException soon after {@code cancelled} becomes true
     */
    public void run(int count, IntFunction<Variation> variations, BooleanSupplier cancelled, IntConsumer progress) {
        Work work = new Work(count, variations, cancelled, progress);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(Thread.ofPlatform().name("Karez batch").daemon().start(() -> work(work)));
        }
        work(work);
        for (Thread helper : helpers) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                work.failure.compareAndSet(null, new CancellationException());
            }
        }
        if (work.failure.get() instanceof Error error) {
            throw error;
        }
        if (work.failure.get() instanceof RuntimeException failure) {
            throw failure;
        }
    }

    private void work(Work work) {
        try {
            new Lanes(simulation.solver(), false).run(() -> wantsVectors(work) ? null : work.take(simulation));
            if (work.left() > 0) {
                new Lanes(simulation.solver(), true).run(() -> work.take(simulation));
                WARM.set(true);
            }
        } catch (RuntimeException | Error e) {
            work.failure.compareAndSet(null, e);
        }
    }

    private boolean wantsVectors(Work work) {
        if (vectors != Vectors.WHERE_WORTHWHILE) {
            return vectors == Vectors.ALWAYS && VectorModule.IS_THERE;
        }
        long spent = System.nanoTime() - work.start;
        boolean worthwhile = WARM.get()
                || (spent > TRIAL_NANOS && (double) spent * work.left() / (work.ended.get() + 1) > WORTHWHILE_NANOS);
        return worthwhile
                && work.left() >= LEAST_VARIANTS_A_THREAD * threads
                && simulation.links().size() <= MOST_LINKS
                && VectorModule.IS_THERE;
    }

    /** Whether this JVM can use vectors. */
    public static boolean hasVectors() {
        return VectorModule.IS_THERE;
    }

    private static final class Work {
        final long start = System.nanoTime();
        final AtomicInteger ended = new AtomicInteger();
        final AtomicReference<Throwable> failure = new AtomicReference<>();
        private final AtomicInteger next = new AtomicInteger();
        private final int count;
        private final IntFunction<Variation> variations;
        private final BooleanSupplier cancelled;
        private final IntConsumer progress;

        Work(int count, IntFunction<Variation> variations, BooleanSupplier cancelled, IntConsumer progress) {
            this.count = count;
            this.variations = variations;
            this.cancelled = () -> failure.get() != null || cancelled.getAsBoolean();
            this.progress = progress;
        }

        int left() {
            return count - next.get();
        }

        /** The next variant to run, or null if none is left. */
        VariantRun take(Simulation simulation) {
            int index = next.getAndUpdate(taken -> Math.min(taken + 1, count));
            return index == count
                    ? null
                    : new VariantRun(
                            simulation,
                            variations.apply(index),
                            cancelled,
                            () -> progress.accept(ended.incrementAndGet()));
        }
    }
}

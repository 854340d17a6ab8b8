package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongFunction;
import org.karez.io.inp.InpWriter;
import org.karez.model.problem.ProblemException;

/** Damages files of any format. The property {@code karez.fuzz} sets how many times, for a longer run. */
public final class Mutations {
    private static final int TRIES = Integer.getInteger("karez.fuzz", 400);
    private static final byte[] TELLING = {0, -1, 127, -128, 1, '\n', '"', ',', '-', '[', '{', '9', 'e'};

    private Mutations() {}

    public static byte[] of(byte[] sound, long seed) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        byte[] bytes = sound.clone();
        for (int blow = random.nextInt(1, 4); blow > 0; blow--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
            int from = random.nextInt(bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 ->
                    System.arraycopy(
                            bytes, from, bytes, at, Math.min(random.nextInt(40), bytes.length - Math.max(at, from)));
                default -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
            }
        }
        return random.nextInt(6) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Each version of a file gives a problem that is not a crash, or a model that can be checked and written. */
    public static void assertSurvived(Path file, LongFunction<byte[]> versions) throws IOException {
        int refused = 0;
        for (long seed = 0; seed < TRIES; seed++) {
            Project project;
            try {
                project = Converted.open(file, versions.apply(seed));
            } catch (ProblemException e) {
                if (e.getMessage().contains("plug-in")) {
                    throw new AssertionError("seed " + seed, e);
                }
                refused++;
                continue;
            }
            refused += project.canRun() ? 0 : 1;
            project.results()
                    .filter(results -> results.periodCount() > 0)
                    .ifPresent(results -> results.read(results.periodCount() - 1));
            assertThat(InpWriter.text(project.network(), warning -> {})).isNotNull();
        }
        assertThat(refused).isPositive();
    }
}

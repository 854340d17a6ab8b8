package org.karez.studies.builtin;

import java.util.Arrays;

/**
 * Percentiles of any number of values in constant memory. Its range doubles as needed, so a bin is under a 32nd of
 * theirs.
 */
final class Histogram {
    private static final int BINS = 128;

    private final int[] counts = new int[BINS];
    private double start;
    private double width = 1e-4;
    private int total;

    void add(double value) {
        start = total++ == 0 ? value - width * BINS / 2 : start;
        while (value < start || value >= start + BINS * width) {
            widen(value < start);
        }
        counts[Math.min((int) ((value - start) / width), BINS - 1)]++;
    }

    private void widen(boolean downwards) {
        int[] old = counts.clone();
        Arrays.fill(counts, 0);
        for (int bin = 0; bin < BINS; bin++) {
            counts[(downwards ? BINS / 2 : 0) + bin / 2] += old[bin];
        }
        start -= downwards ? BINS * width : 0;
        width *= 2;
    }

    /** NaN if there are no values. */
    double percentile(double percent) {
        double wanted = percent / 100 * total;
        for (int bin = 0; bin < BINS; bin++) {
            if (counts[bin] > 0 && counts[bin] >= wanted) {
                return start + width * (bin + wanted / counts[bin]);
            }
            wanted -= counts[bin];
        }
        return Double.NaN;
    }
}

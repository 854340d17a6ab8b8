package org.karez.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.model.text.Numbers;

/**
 * Classes of a value, each with a colour.
 *
 * @param breaks rising; one fewer than there are colours. A value at a break is in the class above it.
 * @param names one for each class of a value that is no number, and otherwise empty
 */
public record Legend(double[] breaks, int[] colours, List<String> names) {
    public static final int USUAL_CLASSES = 5;
    public static final int MOST_CLASSES = 9;

    private static final int SAMPLE = 20_000;

    public Legend {
        if (colours.length != breaks.length + 1
                || colours.length > MOST_CLASSES
                || IntStream.range(0, breaks.length)
                        .anyMatch(i -> !Double.isFinite(breaks[i]) || (i > 0 && breaks[i] <= breaks[i - 1]))) {
            throw new IllegalArgumentException(
                    "A legend has rising breaks, and one colour more, up to " + MOST_CLASSES);
        }
    }

    /** A legend of severity, from blue for the lowest values to red for the highest. */
    public static Legend of(double... breaks) {
        return new Legend(breaks, ColourRamp.BLUE_TO_RED.colours(breaks.length + 1), List.of());
    }

    /** A legend whose colours pass no judgement: blues for nodes, and greens for links. */
    public static Legend neutral(boolean ofNodes, double... breaks) {
        return new Legend(
                breaks, (ofNodes ? ColourRamp.NODES : ColourRamp.LINKS).colours(breaks.length + 1), List.of());
    }

    /** Round breaks that divide the values into at most {@code classes} classes of about equal count. */
    public static double[] quantiles(float[] values, int classes) {
        int stride = values.length / SAMPLE + 1;
        double[] sorted = finite(values, stride).sorted().toArray();
        return sorted.length == 0 ? sorted : rounded(classes, i -> sorted[i * sorted.length / classes], sorted[0]);
    }

    /** Round breaks that divide the range of the values into at most {@code classes} classes of about equal width. */
    public static double[] equalIntervals(float[] values, int classes) {
        DoubleSummaryStatistics range = finite(values, 1).summaryStatistics();
        double width = (range.getMax() - range.getMin()) / classes;
        if (!(width > 1e-6)) {
            return new double[0];
        }
        double unit = Math.pow(10, Math.floor(Math.log10(width)) - 1);
        return IntStream.range(1, classes)
                .mapToDouble(i ->
                        Numbers.rounded(unit * (Math.rint(range.getMin() / unit) + i * Math.rint(width / unit)), 10))
                .toArray();
    }

    private static DoubleStream finite(float[] values, int stride) {
        return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite);
    }

    private static double[] rounded(int classes, IntToDoubleFunction exact, double lowest) {
        double[] breaks = new double[0];
        for (int digits = 2; digits <= 5 && breaks.length < classes - 1; digits++) {
            int kept = digits;
            double[] finer = IntStream.range(1, classes)
                    .mapToDouble(i -> Numbers.rounded(exact.applyAsDouble(i), kept))
                    .map(limit -> Math.abs(limit) < 1e-4 ? 0 : limit)
                    .filter(limit -> (float) limit > lowest)
                    .distinct()
                    .toArray();
            breaks = finer.length > breaks.length ? finer : breaks;
        }
        return breaks;
    }

    /** The class of a value, counted from 0. */
    public int classOf(float value) {
        int found = 0;
        for (double limit : breaks) {
            found += value >= (float) limit ? 1 : 0;
        }
        return found;
    }

    /** For differences: brown for a fall and blue for a rise, with a grey class for those too small to matter. */
    public static Legend diverging(float[] differences) {
        double largest = finite(differences, 1).map(Math::abs).max().orElse(0);
        double outer = Numbers.rounded(Math.max(0.4 * largest, 0.02), 1);
        double inner = Numbers.rounded(Math.max(0.04 * largest, 0.005), 1);
        return diverging(-outer, -inner, inner, outer);
    }

    /** The same colours, with given breaks: two below the value that means no change, and two above it. */
    public static Legend diverging(double farBelow, double below, double above, double farAbove) {
        return new Legend(
                new double[] {farBelow, below, above, farAbove},
                new int[] {0x8c510a, 0xcfa064, 0xc3c8d0, 0x67a9cf, 0x2166ac},
                List.of());
    }
}

package org.karez.map;

import java.util.stream.IntStream;
import org.karez.model.text.Numbers;

/**
 * A colour for each node or each link of a scene, by the size of a value.
 *
 * @param classes from 0; -1 where there is no value
 * @param breaks rising; one fewer than there are classes
 */
public record Shading(byte[] classes, double[] breaks) {
    public static final Shading NONE = new Shading(new byte[0], new double[0]);

    /** From blue to red, with steps that those who confuse red and green can tell apart. */
    private static final int[] RAMP = {0x2c5fc4, 0x2ab0d6, 0xe6c229, 0xf07f23, 0xcf2438};

    private static final int SAMPLE = 5000;

    /** Round numbers that part the values into classes of about equal count. */
    public static double[] breaksFor(float[] values) {
        int stride = values.length / SAMPLE + 1;
        double[] sorted = IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return new double[0];
        }
        double[] breaks = new double[0];
        for (int digits = 2; digits <= 5 && breaks.length < RAMP.length - 1; digits++) {
            int kept = digits;
            double[] finer = IntStream.range(1, RAMP.length)
                    .mapToDouble(i -> Numbers.rounded(sorted[i * sorted.length / RAMP.length], kept))
                    .map(limit -> Math.abs(limit) < 1e-4 ? 0 : limit)
                    .filter(limit -> limit > sorted[0])
                    .distinct()
                    .toArray();
            breaks = finer.length > breaks.length ? finer : breaks;
        }
        return breaks;
    }

    /** NaN is for no value. */
    public static Shading of(float[] values, double[] breaks) {
        byte[] classes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            int found = Float.isNaN(values[i]) ? -1 : 0;
            for (double limit : breaks) {
                found += values[i] >= (float) limit ? 1 : 0;
            }
            classes[i] = (byte) found;
        }
        return new Shading(classes, breaks);
    }

    public boolean isEmpty() {
        return classes.length == 0;
    }

    int classOf(int index) {
        return isEmpty() ? -1 : classes[index];
    }

    /** By class, beginning with -1. */
    int[] colours(int plain, int blank) {
        return IntStream.rangeClosed(-1, breaks.length)
                .map(each -> each >= 0 ? colour(each) : isEmpty() ? plain : blank)
                .toArray();
    }

    public int colour(int ofClass) {
        return RAMP[breaks.length == 0 ? 0 : Math.round((float) ofClass * (RAMP.length - 1) / breaks.length)];
    }

    /** How much larger than usual a class is drawn, where size follows value. */
    double weight(int ofClass) {
        return ofClass < 0 || breaks.length == 0 ? 1 : 0.6 + 1.8 * ofClass / breaks.length;
    }
}

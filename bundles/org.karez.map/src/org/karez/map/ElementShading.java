package org.karez.map;

import org.karez.model.text.Numbers;
import org.karez.simulation.results.Moment;

/**
 * A colour and a size for each node or each link of a network, in its order.
 *
 * @param values NaN for none, and minus infinity for a node that is cut off
 * @param weights how much larger than usual each is drawn; empty if all are alike
 */
public record ElementShading(String title, float[] values, Legend legend, byte[] classes, float[] weights) {
    public static final ElementShading NONE = of("", new float[0], Legend.of());

    static final int BLANK = -1;
    static final int CUT_OFF = -2;

    public static ElementShading of(String title, float[] values, Legend legend) {
        byte[] classes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            classes[i] = (byte)
                    (Float.isNaN(values[i])
                            ? BLANK
                            : values[i] == Float.NEGATIVE_INFINITY ? CUT_OFF : legend.classOf(values[i]));
        }
        return new ElementShading(title, values, legend, classes, new float[0]);
    }

    /** With sizes that grow with the classes of a shading, which may be this one. */
    public ElementShading sizedBy(ElementShading other) {
        int steps = other.legend.breaks().length;
        float[] sizes = new float[other.classes.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = other.classes[i] < 0 ? 1 : steps == 0 ? 1.8f : 0.6f + 1.8f * other.classes[i] / steps;
        }
        return new ElementShading(title, values, legend, classes, sizes);
    }

    /** With the given weights, unless it has its own. */
    public ElementShading weighted(float[] fallback) {
        return weights.length > 0 ? this : new ElementShading(title, values, legend, classes, fallback);
    }

    public boolean isEmpty() {
        return classes.length == 0;
    }

    public int cutOffCount() {
        int count = 0;
        for (byte each : classes) {
            count += each == CUT_OFF ? 1 : 0;
        }
        return count;
    }

    /** A value as text; empty for none. */
    public String text(int index, int decimals) {
        return switch (classOf(index)) {
            case BLANK -> "";
            case CUT_OFF -> Moment.cutOffLabel();
            default ->
                !legend.names().isEmpty() ? legend.names().get(classes[index]) : Numbers.shown(values[index], decimals);
        };
    }

    int classOf(int index) {
        return isEmpty() ? BLANK : classes[index];
    }

    int colour(int index, int plain, int blank) {
        return isEmpty() ? plain : classes[index] < 0 ? blank : legend.colours()[classes[index]];
    }

    double weight(int index) {
        return weights.length == 0 ? 1 : weights[index];
    }
}

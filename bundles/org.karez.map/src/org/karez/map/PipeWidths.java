package org.karez.map;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Link;
import org.karez.model.Pipe;
import org.karez.model.extension.Internal;

/** The widths that pipes are drawn with by default, which follow their diameters. */
@Internal
public final class PipeWidths {
    private static final int SAMPLE = 1000;
    private static final double THINNEST = 0.75;
    private static final double THICKEST = 2.4;

    private PipeWidths() {}

    /**
     * For each link, how much wider than usual it is. A pipe of the median diameter has the usual width, and so have
     * pumps and valves.
     */
    public static float[] of(List<Link> links) {
        float[] widths = new float[links.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = links.get(i) instanceof Pipe pipe ? (float) pipe.getDiameter() : 0;
        }
        double[] sample = IntStream.iterate(0, i -> i < widths.length, i -> i + widths.length / SAMPLE + 1)
                .mapToDouble(i -> widths[i])
                .filter(diameter -> diameter > 0)
                .sorted()
                .toArray();
        for (int i = 0; i < widths.length; i++) {
            widths[i] = widths[i] > 0 && sample.length > 0
                    ? (float) Math.clamp(Math.sqrt(widths[i] / sample[sample.length / 2]), THINNEST, THICKEST)
                    : 1;
        }
        return widths;
    }
}

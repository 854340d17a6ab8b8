package org.karez.studies.builtin;

import java.util.stream.IntStream;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.studies.Finding;
import org.karez.studies.Trial;

/** Follows every node through one outage. */
final class SupplyTrial implements Trial {
    /** What is found for each node. */
    enum Figure {
        /** A junction's minimum pressure while it is supplied, or the minimum head of a tank. */
        MINIMUM,
        /** The first time, in seconds into the run, at which a junction has no water; NaN if it always has. */
        DRY_FROM,
        DRY_SECONDS,
        /** The delivered demand, summed over seconds. */
        DELIVERED;

        double of(Finding finding, int node) {
            return finding.values()[place(node)];
        }

        private int place(int node) {
            return FIGURES * node + ordinal();
        }
    }

    private static final int FIGURES = Figure.values().length;

    private final Variant before;
    private final int[] closed;
    private final int junctions;
    private final double[] figures;
    private final double[] delivered;
    private final boolean[] dry;
    private long time;

    SupplyTrial(Variant before, int[] closed, int junctions, int nodes) {
        this.before = before;
        this.closed = closed;
        this.junctions = junctions;
        figures = new double[FIGURES * nodes];
        delivered = new double[junctions];
        dry = new boolean[junctions];
        time = before.time();
        for (int node = 0; node < nodes; node++) {
            figures[Figure.MINIMUM.place(node)] = Double.POSITIVE_INFINITY;
            figures[Figure.DRY_FROM.place(node)] = Double.NaN;
        }
    }

    @Override
    public void prepare(Variant variant) {
        variant.continueFrom(before);
        variant.isolate(closed);
    }

    @Override
    public Variation.Next solved(Variant variant) {
        double seconds = (double) (variant.time() - time);
        time = variant.time();
        for (int node = 0; node < junctions; node++) {
            figures[Figure.DELIVERED.place(node)] += delivered[node] * seconds;
            figures[Figure.DRY_SECONDS.place(node)] += dry[node] ? seconds : 0;
            delivered[node] = Outages.delivered(variant, node);
            dry[node] = variant.isCutOff(node) || variant.pressure(node) <= 0;
            if (!dry[node]) {
                lower(node, variant.pressure(node));
            } else if (Double.isNaN(figures[Figure.DRY_FROM.place(node)])) {
                figures[Figure.DRY_FROM.place(node)] = (double) time;
            }
        }
        IntStream.range(junctions, figures.length / FIGURES).forEach(node -> lower(node, variant.head(node)));
        return Variation.Next.LATER;
    }

    private void lower(int node, double value) {
        figures[Figure.MINIMUM.place(node)] = Math.min(figures[Figure.MINIMUM.place(node)], value);
    }

    @Override
    public double[] result() {
        return figures;
    }
}

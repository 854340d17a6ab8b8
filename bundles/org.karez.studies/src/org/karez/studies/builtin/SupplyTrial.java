package org.karez.studies.builtin;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Node;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;
import org.karez.studies.Trial;

/** Follows every node through one outage. */
final class SupplyTrial implements Trial {
    /** What is found for each node. */
    enum Figure {
        /** A junction's minimum pressure while it is supplied, or the minimum head of a tank. */
        MINIMUM,
        /**
         * The first time, in seconds into the run, at which a junction or a tank has no water; NaN if it always has.
         */
        DRY_FROM,
        DRY_SECONDS,
        /** The delivered demand, summed over seconds. */
        DELIVERED,
        /** The head of a tank when the outage ends, and the flow into it. */
        LAST_HEAD,
        LAST_INFLOW;

        double of(Finding finding, int node) {
            return finding.values()[place(node)];
        }

        private int place(int node) {
            return FIGURES * node + ordinal();
        }
    }

    private static final int FIGURES = Figure.values().length;

    /** The share of its volume at which a tank counts as empty. */
    private static final double EMPTY = 0.001;

    private final Variant before;
    private final int[] closed;
    private final int junctions;
    private final double[] figures;
    private final double[] delivered;
    private final boolean[] dry;
    private final List<Node> all;
    private final long end;
    private long time;

    SupplyTrial(Variant before, int[] closed, Inquiry inquiry) {
        all = inquiry.nodes();
        end = inquiry.network().getTimes().getDuration();
        int nodes = all.size();
        this.before = before;
        this.closed = closed;
        junctions = inquiry.junctionCount();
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
        variant.refine();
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
            } else if (time < end) {
                noteDry(node);
            } else if (Double.isNaN(figures[Figure.DRY_FROM.place(node)])) {
                // A junction whose pressure goes only as the work ends has next to none, but is never without water.
                lower(node, Double.MIN_NORMAL);
            }
        }
        IntStream.range(junctions, all.size()).forEach(node -> followStorage(node, variant));
        return Variation.Next.LATER;
    }

    private void followStorage(int node, Variant variant) {
        lower(node, variant.head(node));
        figures[Figure.LAST_HEAD.place(node)] = variant.head(node);
        figures[Figure.LAST_INFLOW.place(node)] = variant.outflow(node);
        if (all.get(node) instanceof Tank tank
                && TankGeometry.fullness(tank, variant.head(node) - tank.getElevation()) <= EMPTY) {
            noteDry(node);
        }
    }

    private void noteDry(int node) {
        if (Double.isNaN(figures[Figure.DRY_FROM.place(node)])) {
            figures[Figure.DRY_FROM.place(node)] = (double) time;
        }
    }

    private void lower(int node, double value) {
        figures[Figure.MINIMUM.place(node)] = Math.min(figures[Figure.MINIMUM.place(node)], value);
    }

    @Override
    public double[] result() {
        return figures;
    }
}

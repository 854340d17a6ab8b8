package org.karez.studies.builtin;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.units.Quantity;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.studies.Trial;

/** A run with boosters at some junctions, compared at each reporting time with the run that has none. */
final class BoosterRun implements Trial {
    /** A node's largest change of pressure, or the one that turns it negative. */
    record Effect(int node, double seconds, double before, double after) {
        double percent() {
            return before == after ? 0 : 100 * (after - before) / Math.abs(before);
        }
    }

    /** A trial's result. Its lists of affected nodes and of reversed links are limited in length. */
    record Impact(
            double largestChange, int affected, int negative, int reversed, List<Effect> effects, List<Integer> links) {
        static Impact of(double[] values) {
            int listed = Math.min((int) values[1], MOST_LISTED);
            return new Impact(
                    values[0],
                    (int) values[1],
                    (int) values[2],
                    (int) values[3],
                    IntStream.range(1, listed + 1)
                            .mapToObj(i -> new Effect(
                                    (int) values[4 * i], values[4 * i + 1], values[4 * i + 2], values[4 * i + 3]))
                            .toList(),
                    DoubleStream.of(values)
                            .skip(4 + 4L * listed)
                            .mapToObj(link -> (int) link)
                            .toList());
        }
    }

    /** Pressures, NaN where cut off, and flows, at each reporting time. */
    record Baseline(List<double[]> pressures, List<double[]> flows) {}

    static final int MOST_LISTED = 50;

    /** In cubic feet per second. A smaller flow has no direction. */
    private static final double LEAST_FLOW = 1e-3;

    private final Simulation simulation;
    private final Baseline baseline;
    private final List<ComponentInstance> boosters;
    private final BitSet sites = new BitSet();
    private final double limit;
    private final Effect[] worst;
    private final BitSet reversed = new BitSet();
    private double largestChange;

    /** An empty baseline is filled by this run. The limit is a percentage. */
    BoosterRun(
            Simulation simulation, Baseline baseline, int[] junctions, List<ComponentInstance> boosters, double limit) {
        this.simulation = simulation;
        this.baseline = baseline;
        this.boosters = boosters;
        this.limit = limit;
        IntStream.of(junctions).forEach(sites::set);
        worst = new Effect[simulation.nodes().size()];
    }

    @Override
    public void prepare(Variant variant) {
        boosters.forEach(variant::fit);
    }

    @Override
    public Variation.Next solved(Variant variant) {
        long step = simulation.times().reportStep();
        if (variant.time() % step != 0) {
            return Variation.Next.LATER;
        }
        int period = (int) (variant.time() / step);
        if (sites.isEmpty()) {
            baseline.pressures.add(IntStream.range(0, worst.length)
                    .mapToDouble(node -> variant.isCutOff(node) ? Double.NaN : variant.pressure(node))
                    .toArray());
            baseline.flows.add(IntStream.range(0, simulation.links().size())
                    .mapToDouble(variant::flow)
                    .toArray());
        } else if (period < baseline.flows.size()) {
            compare(variant, baseline.pressures.get(period), baseline.flows.get(period));
        }
        return Variation.Next.LATER;
    }

    private void compare(Variant variant, double[] pressures, double[] flows) {
        for (int node = sites.nextClearBit(0); node < worst.length; node = sites.nextClearBit(node + 1)) {
            Effect effect = new Effect(node, (double) variant.time(), pressures[node], variant.pressure(node));
            double change = Math.abs(effect.percent());
            if (change > largestChange) {
                largestChange = change;
            }
            if ((change > limit || turnsNegative(effect))
                    && (worst[node] == null || gravity(effect) > gravity(worst[node]))) {
                worst[node] = effect;
            }
        }
        double least = LEAST_FLOW * simulation.units().scale(Quantity.FLOW);
        for (int link = 0; link < flows.length; link++) {
            if (Math.abs(flows[link]) > least && variant.flow(link) * Math.signum(flows[link]) < -least) {
                reversed.set(link);
            }
        }
    }

    private static boolean turnsNegative(Effect effect) {
        return effect.before >= 0 && effect.after < 0;
    }

    /** The severity by which effects are ranked. A pressure that turns negative outranks any other change. */
    private static double gravity(Effect effect) {
        return Math.abs(effect.percent()) + (turnsNegative(effect) ? 1e12 : 0);
    }

    @Override
    public double[] result() {
        List<Effect> effects = Stream.of(worst)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(effect -> -gravity(effect)))
                .toList();
        return Stream.of(
                        DoubleStream.of(
                                largestChange,
                                effects.size(),
                                (double) effects.stream()
                                        .filter(BoosterRun::turnsNegative)
                                        .count(),
                                reversed.cardinality()),
                        effects.stream()
                                .limit(MOST_LISTED)
                                .flatMapToDouble(effect ->
                                        DoubleStream.of(effect.node, effect.seconds, effect.before, effect.after)),
                        reversed.stream().limit(MOST_LISTED).asDoubleStream())
                .flatMapToDouble(part -> part)
                .toArray();
    }
}

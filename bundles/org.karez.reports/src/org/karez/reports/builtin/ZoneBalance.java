package org.karez.reports.builtin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.TimeOptions;
import org.karez.model.topology.Zone;
import org.karez.reports.content.Series;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.summary.TimeMean;

/** The water balance and the pressures of one zone, gathered from one hydraulic solution after another. */
final class ZoneBalance {
    /** The night is from midnight to this clock time, in seconds. */
    private static final long END_OF_NIGHT = 6 * 3600;

    private static final long DAY = 24 * 3600;

    /** The terms of a balance, each a flow. */
    enum Term {
        INFLOW,
        OUTFLOW,
        STORAGE,
        DEMAND,
        LEAKAGE
    }

    /** A link with one end in the zone. */
    static final class Boundary {
        final Link link;
        final Node outside;
        final TimeMean inflow = new TimeMean();
        final TimeMean outflow = new TimeMean();
        private final int index;
        private double present;

        Boundary(Link link, int index, Node outside) {
            this.link = link;
            this.index = index;
            this.outside = outside;
        }
    }

    /** An extreme value, with its time and its node. The value is NaN until there is one. */
    record Extreme(double value, long time, Node node) {
        static final Extreme NONE = new Extreme(Double.NaN, 0, null);

        Duration when() {
            return Double.isNaN(value) ? null : Duration.ofSeconds(time);
        }
    }

    final Zone zone;
    final List<Boundary> boundary = new ArrayList<>();
    final Set<Node> cutOff = new LinkedHashSet<>();
    final Set<Node> belowMinimum = new HashSet<>();
    Extreme lowest = Extreme.NONE;
    Extreme highest = Extreme.NONE;
    Extreme nightFlow = Extreme.NONE;

    private final TimeOptions times;
    private final double minimumPressure;
    private final int[] indexes;
    private final int[] consumers;
    private final List<TimeMean> means =
            Stream.of(Term.values()).map(term -> new TimeMean()).toList();
    private final double[] present = new double[means.size()];
    private final DoubleStream.Builder hours = DoubleStream.builder();
    private final DoubleStream.Builder netInflows = DoubleStream.builder();

    ZoneBalance(Zone zone, RunRecord run, double minimumPressure) {
        this.zone = zone;
        this.minimumPressure = minimumPressure;
        times = run.network().getTimes();
        indexes = run.results().indexesOf(zone.nodes());
        consumers = Consumers.among(zone.nodes());
    }

    /** Takes a solution, which holds until the next call of {@link #hold}. */
    void read(ZoneSolution solution, long time) {
        Arrays.fill(present, 0);
        for (Boundary each : boundary) {
            each.present =
                    solution.flow().applyAsDouble(each.index) * (each.outside.equals(each.link.getFrom()) ? 1 : -1);
            addExchange(each.present);
        }
        for (int i = 0; i < indexes.length; i++) {
            readFlows(zone.nodes().get(i), indexes[i], solution);
        }
        for (int i : consumers) {
            readPressure(zone.nodes().get(i), solution.pressure().applyAsDouble(indexes[i]), time);
        }
        double net = present[Term.DEMAND.ordinal()] + present[Term.LEAKAGE.ordinal()];
        hours.add((double) time / 3600);
        netInflows.add(net);
        boolean night = times.getDuration() > 0 && (time + times.getStartClockTime()) % DAY < END_OF_NIGHT;
        nightFlow = night && !(net >= nightFlow.value) ? new Extreme(net, time, null) : nightFlow;
    }

    private void addExchange(double inward) {
        present[(inward > 0 ? Term.INFLOW : Term.OUTFLOW).ordinal()] += Math.abs(inward);
    }

    private void readFlows(Node node, int index, ZoneSolution solution) {
        double outflow = solution.outflow().applyAsDouble(index);
        if (node instanceof Tank) {
            present[Term.STORAGE.ordinal()] += outflow;
        } else if (node instanceof Reservoir) {
            addExchange(-outflow);
        } else if (!Double.isNaN(solution.pressure().applyAsDouble(index))) {
            double delivered = solution.delivered().applyAsDouble(index);
            present[(delivered < 0 ? Term.INFLOW : Term.DEMAND).ordinal()] += Math.abs(delivered);
            present[Term.LEAKAGE.ordinal()] += outflow - delivered;
        }
    }

    private void readPressure(Node node, double pressure, long time) {
        if (Double.isNaN(pressure)) {
            cutOff.add(node);
        } else {
            lowest = pressure >= lowest.value ? lowest : new Extreme(pressure, time, node);
            highest = pressure <= highest.value ? highest : new Extreme(pressure, time, node);
        }
        if (!(pressure >= minimumPressure)) {
            belowMinimum.add(node);
        }
    }

    /** Counts the last solution for the seconds that it has held. */
    void hold(long seconds) {
        IntStream.range(0, present.length).forEach(term -> means.get(term).add(present[term], seconds));
        for (Boundary each : boundary) {
            each.inflow.add(Math.max(each.present, 0), seconds);
            each.outflow.add(Math.max(-each.present, 0), seconds);
        }
    }

    double mean(Term term) {
        return means.get(term.ordinal()).value();
    }

    /** The inflow that the other terms do not account for. */
    double imbalance() {
        return mean(Term.INFLOW) - mean(Term.OUTFLOW) - mean(Term.STORAGE) - mean(Term.DEMAND) - mean(Term.LEAKAGE);
    }

    /** The demand and the leakage over time. It can be asked for only once. */
    Series consumption() {
        return Series.line(
                        zone.name(), hours.build().toArray(), netInflows.build().toArray())
                .coloured(zone.colour());
    }
}

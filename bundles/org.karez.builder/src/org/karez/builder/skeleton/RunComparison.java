package org.karez.builder.skeleton;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Tank;
import org.karez.simulation.Outcome;

/** Runs a model and its skeleton side by side, and keeps only the extremes. */
public final class RunComparison {
    private final SteppedRun original;
    private final SteppedRun skeleton;

    /** The skeleton's index for each node of the original, or -1. */
    private final int[] counterpart;

    /** The original's index for each link of the skeleton. */
    private final int[] originalLink;

    /** By time, the first link that is closed in one run and open in the other. */
    private final Map<Long, Link> switched = new HashMap<>();

    /** By the original's index, at the times for which both runs have a solution. */
    private final Extreme[] changes;

    /** By the original's index, in the original's run. */
    private final Extreme[] minima;

    private final Set<String> supplyChanged = new LinkedHashSet<>();
    private final Set<String> removedCutOff = new LinkedHashSet<>();
    private final Outcome originalOutcome;
    private final Outcome skeletonOutcome;
    private Extreme passingChange;
    private long passingSeconds;
    private long time;

    RunComparison(Network originalNetwork, Network skeletonNetwork, DoubleConsumer progress) {
        original = new SteppedRun(originalNetwork);
        skeleton = new SteppedRun(skeletonNetwork);
        Map<String, Node> kept = Networks.byId(skeletonNetwork.getNodes());
        counterpart = original.simulation.nodes().stream()
                .map(node -> kept.get(node.getId()))
                .mapToInt(node -> node == null ? -1 : skeleton.simulation.indexOf(node))
                .toArray();
        Map<String, Link> links = Networks.byId(originalNetwork.getLinks());
        originalLink = skeleton.simulation.links().stream()
                .mapToInt(link -> original.simulation.indexOf(links.get(link.getId())))
                .toArray();
        changes = new Extreme[counterpart.length];
        minima = new Extreme[counterpart.length];
        long duration = Math.max(original.simulation.times().duration(), 1);
        for (long next = 0; next != SteppedRun.ENDED; next = Math.min(original.nextTime(), skeleton.nextTime())) {
            time = next;
            progress.accept(Math.min((double) time / duration, 1));
            Stream.of(original, skeleton).filter(run -> run.nextTime() == time).forEach(SteppedRun::step);
            if (!isComplete()) {
                break;
            }
            compare();
        }
        originalOutcome = original.finish();
        skeletonOutcome = skeleton.finish();
    }

    private void compare() {
        boolean together = original.time() == skeleton.time();
        IntStream.range(0, originalLink.length)
                .filter(link -> skeleton.isClosed(link) != original.isClosed(originalLink[link]))
                .findFirst()
                .ifPresent(
                        link -> switched.put(time, skeleton.simulation.links().get(link)));
        for (int node = 0; node < counterpart.length; node++) {
            if (node < original.simulation.junctionCount()) {
                compareJunction(node, together);
            } else if (together && original.simulation.nodes().get(node) instanceof Tank) {
                changes[node] = larger(changes[node], node, skeleton.level(counterpart[node]) - original.level(node));
            }
        }
    }

    private void compareJunction(int node, boolean together) {
        double before = original.pressure(node);
        if (!Double.isNaN(before) && (minima[node] == null || before < minima[node].value())) {
            minima[node] = new Extreme(idOf(node), time, before);
        }
        if (counterpart[node] < 0) {
            if (Double.isNaN(before)) {
                removedCutOff.add(idOf(node));
            }
            return;
        }
        double after = skeleton.pressure(counterpart[node]);
        if (Double.isNaN(before) != Double.isNaN(after)) {
            supplyChanged.add(idOf(node));
        } else if (together) {
            changes[node] = larger(changes[node], node, after - before);
        } else if (exceeds(after - before, passingChange)) {
            passingChange = new Extreme(idOf(node), time, after - before);
            long until = Math.min(original.nextTime(), skeleton.nextTime());
            passingSeconds = until == SteppedRun.ENDED ? 0 : until - time;
        }
    }

    private static boolean exceeds(double change, Extreme earlier) {
        return !Double.isNaN(change) && (earlier == null || Math.abs(change) > Math.abs(earlier.value()));
    }

    private Extreme larger(Extreme earlier, int node, double change) {
        return exceeds(change, earlier) ? new Extreme(idOf(node), time, change) : earlier;
    }

    private String idOf(int node) {
        return original.simulation.nodes().get(node).getId();
    }

    private List<Extreme> largestFirst(int first, int end) {
        return Arrays.stream(changes, first, end)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.value())))
                .toList();
    }

    /** The largest change in pressure at each junction of the skeleton, the largest first. */
    public List<Extreme> pressureChanges() {
        return largestFirst(0, original.simulation.junctionCount());
    }

    /** The largest change in the level of each tank, the largest first. */
    public List<Extreme> levelChanges() {
        return largestFirst(original.simulation.junctionCount(), changes.length);
    }

    /** The largest change in pressure while only one run has met an event, such as a pump starting. */
    Optional<Extreme> passingChange() {
        return Optional.ofNullable(passingChange);
    }

    /** A link that is closed in one run and open in the other at the time of a change. */
    Optional<Link> switchedAt(Extreme change) {
        return Optional.ofNullable(switched.get(change.time()));
    }

    /** How long the {@link #passingChange} held before either run was solved again. */
    long passingSeconds() {
        return passingSeconds;
    }

    /** The original's minimum pressure at each junction that was removed, or else kept, the lowest first. */
    List<Extreme> minimumPressures(boolean removed) {
        return IntStream.range(0, minima.length)
                .filter(node -> minima[node] != null && (counterpart[node] < 0) == removed)
                .mapToObj(node -> minima[node])
                .sorted(Comparator.comparingDouble(Extreme::value))
                .toList();
    }

    /** The junctions that are at some time cut off in only one of the runs. */
    List<String> supplyChanged() {
        return List.copyOf(supplyChanged);
    }

    /** The removed junctions that are at some time cut off in the original. */
    List<String> removedCutOff() {
        return List.copyOf(removedCutOff);
    }

    /** Whether both runs reached their end. */
    public boolean isComplete() {
        return !original.hasFailed() && !skeleton.hasFailed();
    }

    /** The time that the runs reached, in seconds. */
    long time() {
        return time;
    }

    Outcome originalOutcome() {
        return originalOutcome;
    }

    Outcome skeletonOutcome() {
        return skeletonOutcome;
    }
}

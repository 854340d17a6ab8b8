package org.karez.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the pipe of a model that a point lies on, within a distance. On a map in degrees that distance is in metres.
 */
final class PipeIndex {
    /** The point of a pipe nearest to another, and the piece of its path that it is on. */
    record Spot(Pipe pipe, int segment, Point foot, double gap) {}

    private final STRtree tree = new STRtree();

    /** For each pipe that has been cut, the parts that were cut from it. */
    private final Map<Pipe, List<Pipe>> offcuts = new HashMap<>();

    private final double reach;
    private final boolean degrees;

    PipeIndex(Network network, double reach) {
        this.reach = reach;
        degrees = network.getMap().getUnits() == MapUnits.DEGREES;
        double margin = NodeGrid.inMapUnits(reach, degrees);
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            Box.around(Links.path(pipe))
                    .ifPresent(box -> tree.insert(
                            new Envelope(
                                    box.left() - margin,
                                    box.right() + margin,
                                    box.bottom() - margin,
                                    box.top() + margin),
                            pipe));
        }
    }

    /** Notes that a pipe has been cut, so that its second part is found too. */
    void add(Pipe second, Pipe first) {
        offcuts.computeIfAbsent(first, absent -> new ArrayList<>()).add(second);
    }

    /**
     * The nearest spot on a pipe that passes a test. Of equally near pipes it takes the first by ID, so that the result
     * is always the same.
     */
    Optional<Spot> nearest(Point point, Predicate<Pipe> wanted) {
        Deque<Pipe> candidates = new ArrayDeque<>();
        tree.query(new Envelope(point.x(), point.x(), point.y(), point.y()), pipe -> candidates.add((Pipe) pipe));
        List<Spot> spots = new ArrayList<>();
        while (!candidates.isEmpty()) {
            Pipe pipe = candidates.remove();
            candidates.addAll(offcuts.getOrDefault(pipe, List.of()));
            List<Point> path = wanted.test(pipe) ? Links.path(pipe) : List.of();
            for (int i = 1; i < path.size(); i++) {
                Point foot = point.nearestOn(path.get(i - 1), path.get(i));
                if (distance(point, foot) <= reach) {
                    spots.add(new Spot(pipe, i - 1, foot, distance(point, foot)));
                }
            }
        }
        return spots.stream()
                .min(Comparator.comparingDouble(Spot::gap)
                        .thenComparing(spot -> spot.pipe().getId()));
    }

    /** The end node of a spot's pipe that is within reach of the spot. */
    Optional<Node> endAt(Spot spot) {
        return Stream.of(spot.pipe.getFrom(), spot.pipe.getTo())
                .filter(end -> distance(end.getPosition(), spot.foot) <= reach)
                .min(Comparator.comparingDouble(end -> distance(end.getPosition(), spot.foot)));
    }

    private double distance(Point one, Point other) {
        return degrees ? one.metresTo(other) : one.distanceTo(other);
    }
}

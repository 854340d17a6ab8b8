package org.karez.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the pipes of a model near a point. Distances are in the map's unit, or in metres on a map in degrees. */
public final class PipeIndex {
    /** The point of a pipe nearest to another, and the piece of its path that it is on. */
    public record Spot(Pipe pipe, int segment, Point foot, double gap) {}

    /** A pipe, the box that holds it and all parts that have been cut from it, and those parts. */
    private record Entry(Pipe pipe, Envelope box, List<Entry> offcuts) {}

    private final STRtree tree = new STRtree();
    private final Map<Pipe, Entry> entries = new HashMap<>();
    private final double reach;
    private final boolean degrees;

    /** The reach is the snap tolerance. The ends of pipes may move by that much while the index is in use. */
    public PipeIndex(Network network, double reach) {
        this.reach = reach;
        degrees = network.getMap().getUnits() == MapUnits.DEGREES;
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            Entry entry = entryOf(pipe);
            tree.insert(entry.box(), entry);
        }
    }

    private Entry entryOf(Pipe pipe) {
        Entry entry = new Entry(pipe, boxAround(Links.path(pipe), reach), new ArrayList<>(0));
        entries.put(pipe, entry);
        return entry;
    }

    /** A box that holds all points within a distance of some. */
    public Envelope boxAround(List<Point> points, double distance) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.x(), point.y()));
        box.expandBy(NodeGrid.inMapUnits(distance, degrees));
        return box;
    }

    /** Notes that a pipe has been cut, so that its second part is found too. */
    void add(Pipe second, Pipe first) {
        if (entries.containsKey(first)) {
            entries.get(first).offcuts().add(entryOf(second));
        }
    }

    /** A pipe, and all parts that have been cut from it since the index was made. */
    public Set<Pipe> partsOf(Pipe pipe) {
        List<Entry> parts = new ArrayList<>(List.of(entries.get(pipe)));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).offcuts());
        }
        return parts.stream().map(Entry::pipe).collect(Collectors.toSet());
    }

    /** The pipes that may reach into a box. */
    public List<Pipe> in(Envelope box) {
        List<Entry> found = new ArrayList<>();
        tree.query(box, entry -> found.add((Entry) entry));
        for (int i = 0; i < found.size(); i++) {
            found.get(i).offcuts().stream()
                    .filter(part -> part.box().intersects(box))
                    .forEach(found::add);
        }
        return found.stream().map(Entry::pipe).toList();
    }

    /**
     * The nearest spot of each pipe within a distance, the nearest first. Equally near pipes are ordered by ID, so that
     * the result is always the same.
     */
    public List<Spot> near(Point point, double distance, Predicate<Pipe> wanted) {
        List<Spot> spots = new ArrayList<>();
        for (Pipe pipe : in(boxAround(List.of(point), distance))) {
            if (wanted.test(pipe)) {
                spotOn(pipe, point).filter(spot -> spot.gap() <= distance).ifPresent(spots::add);
            }
        }
        spots.sort(Comparator.comparingDouble(Spot::gap)
                .thenComparing(spot -> spot.pipe().getId()));
        return spots;
    }

    /** Empty for a pipe that is not on the map. */
    public Optional<Spot> spotOn(Pipe pipe, Point point) {
        List<Point> path = Links.path(pipe);
        Spot nearest = null;
        for (int i = 1; i < path.size(); i++) {
            Point foot = point.nearestOn(path.get(i - 1), path.get(i));
            double gap = distance(point, foot);
            nearest = nearest == null || gap < nearest.gap() ? new Spot(pipe, i - 1, foot, gap) : nearest;
        }
        return Optional.ofNullable(nearest);
    }

    /** The nearest spot within the snap tolerance. */
    Optional<Spot> nearest(Point point, Predicate<Pipe> wanted) {
        return near(point, reach, wanted).stream().findFirst();
    }

    /** The end node of a spot's pipe that is within the snap tolerance of the spot. */
    public Optional<Node> endAt(Spot spot) {
        return Stream.of(spot.pipe.getFrom(), spot.pipe.getTo())
                .filter(end -> distance(end.getPosition(), spot.foot) <= reach)
                .min(Comparator.comparingDouble(end -> distance(end.getPosition(), spot.foot)));
    }

    public double distance(Point one, Point other) {
        return degrees ? one.metresTo(other) : one.distanceTo(other);
    }
}

package org.karez.model.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.Demands;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Valve;
import org.karez.model.ValveType;

/**
 * The segments of a network: the smallest parts that closing valves can shut off. They end at isolation valves that are
 * not stuck, at links that are valves or have the tag "valve", and at links that are closed throughout a run. A segment
 * is known by a number.
 */
public final class Segments {
    /** Throttle valves are taken for a model's isolation valves if there is one for this many links. */
    private static final int LINKS_PER_THROTTLE_VALVE = 50;

    /**
     * A place where two segments can be parted.
     *
     * @param id of the isolation valve or else of the link; empty for a valve that is only assumed
     * @param position from 0 to 1 along the link; NaN if the link itself is the valve
     * @param startSide the segment towards the link's start node
     */
    public record Shutoff(String id, Link link, double position, boolean alreadyClosed, int startSide, int endSide) {
        /** The one of its two segments that is outside an area. */
        public int beyond(Area area) {
            return area.segments().contains(startSide) ? endSide : startSide;
        }
    }

    /**
     * What lies in some segments, and round them.
     *
     * @param links those that are wholly or partly inside
     * @param boundary the valves between the area and the rest of the network
     */
    public record Area(Set<Integer> segments, List<Node> nodes, List<Link> links, List<Shutoff> boundary) {
        /** The links that carry no water while it is shut off. */
        public List<Link> outOfService() {
            return Stream.concat(links.stream(), boundary.stream().map(Shutoff::link))
                    .distinct()
                    .toList();
        }
    }

    /** The part of a link between two positions, which lies in one segment. */
    private record Reach(double start, double end, int segment) {}

    private final Map<Link, List<Reach>> reaches = new HashMap<>();
    private final Map<Integer, List<Node>> nodes = new HashMap<>();
    private final Map<Integer, List<Link>> links = new LinkedHashMap<>();
    private final Map<Integer, List<Shutoff>> shutoffs = new HashMap<>();
    private final Map<Link, Shutoff> wholeLinks = new HashMap<>();

    /** @param assumed whether each pipe is taken to have a valve at both ends, besides any that it has */
    public Segments(Network network, boolean assumed) {
        Map<Node, Integer> numbers = new HashMap<>();
        network.getNodes().forEach(node -> numbers.put(node, numbers.size()));
        Set<Link> operated = Links.operated(network);
        // Each reach between two valves on one pipe gets a number after those of the nodes.
        int count = numbers.size();
        List<Shutoff> all = new ArrayList<>();
        List<Link> unbroken = new ArrayList<>();
        for (Link link : network.getLinks()) {
            int side = numbers.get(link.getFrom());
            int last = numbers.get(link.getTo());
            List<IsolationValve> valves = valvesOf(link, assumed);
            boolean shut = Links.isClosed(link) && !operated.contains(link);
            if (valves.isEmpty()
                    && (shut || (isValve(link) && IsolationValves.on(link).isEmpty()))) {
                all.add(new Shutoff(link.getId(), link, Double.NaN, shut, side, last));
                continue;
            }
            List<Reach> parts = new ArrayList<>();
            double start = 0;
            for (IsolationValve valve : valves) {
                int next = valve.equals(valves.getLast()) ? last : count++;
                all.add(new Shutoff(valve.getId(), link, valve.getPosition(), shut && valve.isClosed(), side, next));
                parts.add(new Reach(start, valve.getPosition(), side));
                start = valve.getPosition();
                side = next;
            }
            parts.add(new Reach(start, 1, side));
            reaches.put(link, parts);
            if (valves.isEmpty()) {
                unbroken.add(link);
            }
        }
        DisjointSets groups = new DisjointSets(count);
        unbroken.forEach(link -> groups.join(numbers.get(link.getFrom()), numbers.get(link.getTo())));
        network.getNodes()
                .forEach(node -> listOf(nodes, groups.find(numbers.get(node))).add(node));
        network.getLinks().stream().filter(reaches::containsKey).forEach(link -> place(link, groups));
        all.forEach(shutoff -> place(shutoff, groups));
    }

    private static List<IsolationValve> valvesOf(Link link, boolean assumed) {
        List<IsolationValve> valves = new ArrayList<>(IsolationValves.on(link));
        if (assumed && link instanceof Pipe) {
            if (valves.isEmpty() || valves.getFirst().getPosition() > 0) {
                valves.addFirst(IsolationValves.create("", 0, IsolationValves.State.OPEN));
            }
            if (valves.getLast().getPosition() < 1) {
                valves.addLast(IsolationValves.create("", 1, IsolationValves.State.OPEN));
            }
        }
        valves.removeIf(IsolationValve::isStuck);
        return valves;
    }

    private void place(Link link, DisjointSets groups) {
        List<Reach> parts = reaches.get(link).stream()
                .filter(part -> part.end > part.start)
                .map(part -> new Reach(part.start, part.end, groups.find(part.segment)))
                .toList();
        reaches.put(link, parts);
        parts.forEach(part -> listOf(links, part.segment).add(link));
    }

    private void place(Shutoff found, DisjointSets groups) {
        Shutoff shutoff = new Shutoff(
                found.id,
                found.link,
                found.position,
                found.alreadyClosed,
                groups.find(found.startSide),
                groups.find(found.endSide));
        listOf(shutoffs, shutoff.startSide).add(shutoff);
        listOf(shutoffs, shutoff.endSide).add(shutoff);
        if (Double.isNaN(shutoff.position)) {
            wholeLinks.put(shutoff.link, shutoff);
        }
    }

    private static <T> List<T> listOf(Map<Integer, List<T>> lists, int segment) {
        return lists.computeIfAbsent(segment, absent -> new ArrayList<>());
    }

    private static boolean isValve(Link link) {
        return link instanceof Valve || hasValveTag(link);
    }

    private static boolean hasValveTag(Link link) {
        return "valve".equalsIgnoreCase(link.getTag());
    }

    /** Whether a model says where its isolation valves are. A few control valves do not. */
    public static boolean areKnownIn(Network network) {
        List<Link> all = network.getLinks();
        long throttles = all.stream()
                .filter(link -> link instanceof Valve valve && valve.getType() == ValveType.TCV)
                .count();
        return (throttles > 0 && throttles * LINKS_PER_THROTTLE_VALVE >= all.size())
                || all.stream()
                        .anyMatch(link ->
                                hasValveTag(link) || !IsolationValves.on(link).isEmpty());
    }

    /** Each segment that has some length of a link, in the order of their first links. */
    public List<Area> all() {
        return links.keySet().stream().map(segment -> area(List.of(segment))).toList();
    }

    /**
     * The segments to shut off for work on a link. A link that is itself a valve needs those on both sides.
     *
     * @param position from 0 to 1 along the link; NaN for all of it
     */
    public List<Integer> at(Link link, double position) {
        Shutoff itself = wholeLinks.get(link);
        return itself != null
                ? List.of(itself.startSide, itself.endSide)
                : reaches.get(link).stream()
                        .filter(part -> !(position < part.start || position > part.end))
                        .map(Reach::segment)
                        .toList();
    }

    public Area area(Collection<Integer> segments) {
        Set<Integer> inside = new LinkedHashSet<>(segments);
        Map<Boolean, List<Shutoff>> byIsInner = gather(shutoffs, inside).stream()
                .collect(Collectors.partitioningBy(
                        each -> inside.contains(each.startSide) && inside.contains(each.endSide)));
        return new Area(
                inside,
                gather(nodes, inside),
                Stream.concat(
                                gather(links, inside).stream(),
                                byIsInner.get(true).stream().map(Shutoff::link))
                        .distinct()
                        .toList(),
                byIsInner.get(false));
    }

    /** The area that must be shut off if one of the valves round an area does not close. */
    public Area past(Area area, Shutoff stuck) {
        return area(Stream.concat(area.segments.stream(), Stream.of(stuck.beyond(area)))
                .toList());
    }

    private static <T> List<T> gather(Map<Integer, List<T>> lists, Set<Integer> segments) {
        return segments.stream()
                .flatMap(segment -> lists.getOrDefault(segment, List.of()).stream())
                .distinct()
                .toList();
    }

    /** The segments outside an area that a source of water can still reach while the area is shut off. */
    public Set<Integer> fedWithout(Area area) {
        Set<Integer> fed = nodes.keySet().stream()
                .filter(segment -> !area.segments.contains(segment)
                        && nodes.get(segment).stream().anyMatch(Segments::isSource))
                .collect(Collectors.toCollection(HashSet::new));
        for (Deque<Integer> open = new ArrayDeque<>(fed); !open.isEmpty(); ) {
            for (Shutoff each : shutoffs.getOrDefault(open.remove(), List.of())) {
                Stream.of(each.startSide, each.endSide)
                        .filter(side -> !each.alreadyClosed && !area.segments.contains(side) && fed.add(side))
                        .forEach(open::add);
            }
        }
        return fed;
    }

    /** A reservoir, a tank, or a junction with an inflow. */
    public static boolean isSource(Node node) {
        return !(node instanceof Junction junction) || Demands.total(junction) < 0;
    }
}

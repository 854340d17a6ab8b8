package org.karez.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.karez.model.extension.Internal;

/** Finds the shortest path through a network. Pumps and valves have no length, and a closed pipe is the last resort. */
@Internal
public final class ShortestPath {
    private static final double CLOSED_PENALTY = 1e9;

    private record Reach(Node node, double cost, Link by) {}

    private final Map<Node, List<Link>> incident = new HashMap<>();

    private final ToDoubleFunction<Link> cost;

    public ShortestPath(Network network) {
        this(network.getLinks(), ShortestPath::cost);
    }

    /** Along some links only, whatever their statuses. */
    public ShortestPath(List<Link> links) {
        this(links, ShortestPath::length);
    }

    private ShortestPath(List<Link> links, ToDoubleFunction<Link> cost) {
        this.cost = cost;
        for (Link link : links) {
            Stream.of(link.getFrom(), link.getTo())
                    .forEach(end -> incident.computeIfAbsent(end, none -> new ArrayList<>())
                            .add(link));
        }
    }

    public static double length(Link link) {
        return link instanceof Pipe pipe ? pipe.getLength() : 0;
    }

    public static Node otherEnd(Link link, Node end) {
        return link.getFrom().equals(end) ? link.getTo() : link.getFrom();
    }

    /** The path's links in order, by Dijkstra's algorithm. Empty if there is no path. */
    public Optional<List<Link>> between(Node from, Node to) {
        Map<Node, Reach> settled = new HashMap<>();
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::cost));
        queue.add(new Reach(from, 0, null));
        while (!settled.containsKey(to)) {
            Reach next = queue.poll();
            if (next == null) {
                return Optional.empty();
            }
            if (settled.putIfAbsent(next.node(), next) == null) {
                incident.getOrDefault(next.node(), List.of())
                        .forEach(link -> queue.add(
                                new Reach(otherEnd(link, next.node()), next.cost() + cost.applyAsDouble(link), link)));
            }
        }
        List<Link> backwards = new ArrayList<>();
        for (Node at = to; !at.equals(from); at = otherEnd(backwards.getLast(), at)) {
            backwards.add(settled.get(at).by());
        }
        return Optional.of(backwards.reversed());
    }

    private static double cost(Link link) {
        return length(link) + (link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.CLOSED ? CLOSED_PENALTY : 0);
    }
}

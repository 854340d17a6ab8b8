package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;

/** Finds the shortest path through a network. Pumps and valves have no length, and a closed pipe is the last resort. */
final class ShortestPath {
    private static final double CLOSED_PENALTY = 1e9;

    private record Reach(Node node, double cost, Link by) {}

    private final Map<Node, List<Link>> incident = new HashMap<>();

    ShortestPath(Network network) {
        for (Link link : network.getLinks()) {
            Stream.of(link.getFrom(), link.getTo())
                    .forEach(end -> incident.computeIfAbsent(end, none -> new ArrayList<>())
                            .add(link));
        }
    }

    static double length(Link link) {
        return link instanceof Pipe pipe ? pipe.getLength() : 0;
    }

    static Node otherEnd(Link link, Node end) {
        return link.getFrom().equals(end) ? link.getTo() : link.getFrom();
    }

    /** The path's links in order, by Dijkstra's algorithm. Throws a {@code ProblemException} if there is no path. */
    List<Link> between(Node from, Node to) {
        Map<Node, Reach> settled = new HashMap<>();
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::cost));
        queue.add(new Reach(from, 0, null));
        while (!settled.containsKey(to)) {
            Reach next = queue.poll();
            if (next == null) {
                throw BuiltInFault.NO_PATH.of(from.getId(), to.getId());
            }
            if (settled.putIfAbsent(next.node(), next) == null) {
                incident.getOrDefault(next.node(), List.of())
                        .forEach(link ->
                                queue.add(new Reach(otherEnd(link, next.node()), next.cost() + cost(link), link)));
            }
        }
        List<Link> backwards = new ArrayList<>();
        for (Node at = to; !at.equals(from); at = otherEnd(backwards.getLast(), at)) {
            backwards.add(settled.get(at).by());
        }
        return backwards.reversed();
    }

    private static double cost(Link link) {
        return length(link) + (link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.CLOSED ? CLOSED_PENALTY : 0);
    }
}

package org.karez.studies.builtin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Valve;

/**
 * The parts of a network that its isolation valves can shut off. Those are its valves, and pipes with the tag "valve".
 */
final class Segments {
    private Segments() {}

    private static boolean isolates(Link link) {
        return link instanceof Valve || "valve".equalsIgnoreCase(link.getTag());
    }

    /** For each segment that has pipes: its own links, and then the valves round it. */
    static List<List<Link>> of(Network network) {
        if (network.getLinks().stream().noneMatch(Segments::isolates)) {
            throw BuiltInStudyFault.NO_VALVES.of();
        }
        Map<Node, List<Link>> at = new HashMap<>();
        network.getLinks()
                .forEach(link -> Stream.of(link.getFrom(), link.getTo())
                        .forEach(end -> at.computeIfAbsent(end, none -> new ArrayList<>())
                                .add(link)));
        Set<Node> seen = new HashSet<>();
        List<List<Link>> segments = new ArrayList<>();
        for (Link first : network.getLinks()) {
            if (isolates(first) || !seen.add(first.getFrom())) {
                continue;
            }
            Set<Link> links = new LinkedHashSet<>(List.of(first));
            for (Deque<Node> open = new ArrayDeque<>(List.of(first.getFrom())); !open.isEmpty(); ) {
                for (Link link : at.get(open.poll())) {
                    links.add(link);
                    Stream.of(link.getFrom(), link.getTo())
                            .filter(end -> !isolates(link) && seen.add(end))
                            .forEach(open::add);
                }
            }
            segments.add(links.stream()
                    .sorted(Comparator.comparing(Segments::isolates))
                    .toList());
        }
        return segments;
    }

    static List<Link> within(List<Link> segment) {
        return segment.stream().filter(link -> !isolates(link)).toList();
    }
}

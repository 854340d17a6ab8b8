package org.karez.model.topology;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.ZoneKind;

/** Finds zones from the links that divide a network. */
public final class ZoneFinder {
    private ZoneFinder() {}

    /**
     * The zones, the largest first. A part with neither a demand nor a tank, such as the suction side of a source pump,
     * is no zone.
     *
     * @param more links that bound the zones besides the usual ones
     */
    public static List<Zone> find(Network network, ZoneKind kind, Collection<Link> more) {
        Map<Node, Integer> numbers = new HashMap<>();
        network.getNodes().forEach(node -> numbers.put(node, numbers.size()));
        Set<Link> operated = Links.operated(network);
        Set<Link> chosen = new HashSet<>(more);
        DisjointSets groups = new DisjointSets(numbers.size());
        for (Link link : network.getLinks()) {
            boolean metered = kind == ZoneKind.DISTRICT && isMeter(link);
            if (link.getFrom() != null
                    && link.getTo() != null
                    && !metered
                    && !chosen.contains(link)
                    && !divides(link, operated)) {
                groups.join(numbers.get(link.getFrom()), numbers.get(link.getTo()));
            }
        }
        boolean anyDemand = network.getNodes().stream().anyMatch(ZoneFinder::hasDemand);
        List<List<Node>> parts = network.getNodes().stream()
                .collect(Collectors.groupingBy(
                        node -> groups.find(numbers.get(node)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(nodes -> nodes.stream()
                        .anyMatch(node ->
                                node instanceof Tank || (anyDemand ? hasDemand(node) : node instanceof Junction)))
                .sorted(Comparator.comparingInt(nodes -> -nodes.size()))
                .toList();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Zone(Zones.numbered(kind, i + 1), Zones.defaultColour(i), parts.get(i)))
                .toList();
    }

    /** Whether a link has the tag "meter", which makes it a boundary of districts. */
    public static boolean isMeter(Link link) {
        return "meter".equalsIgnoreCase(link.getTag());
    }

    private static boolean hasDemand(Node node) {
        return node instanceof Junction junction
                && junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() > 0);
    }

    /**
     * A throttle valve that nothing operates usually stands for an isolation valve, and holds no difference of head.
     */
    private static boolean divides(Link link, Set<Link> operated) {
        return switch (link) {
            case Pipe pipe -> pipe.getStatus() != PipeStatus.OPEN;
            case Valve valve -> valve.getType() != ValveType.TCV || Links.isClosed(valve) || operated.contains(valve);
            default -> true;
        };
    }
}

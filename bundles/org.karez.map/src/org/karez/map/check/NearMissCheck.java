package org.karez.map.check;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Graph;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.ProjectSetting;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds dead ends that lie very close to another part of the network without joining it. */
public final class NearMissCheck implements ModelCheck {
    private static final int MOST = 200;

    /** The gap that counts as a near miss, as a fraction of the typical length of a link. */
    private static final double NEAR = 0.02;

    /** A dead end, and the nodes within two links of it, which may well be drawn close by. */
    private record End(Node node, Set<Node> related) {}

    @Override
    public void inspect(Network network, ProblemSink problems) {
        if (ProjectSetting.SNAP_TOLERANCE.number(network).isPresent()) {
            // The review of its topology lists these gaps, with quick fixes.
            return;
        }
        double reach = NEAR * Links.usualSpan(network).orElse(0);
        STRtree ends = deadEnds(network, reach);
        Map<Node, Problem> found = new LinkedHashMap<>();
        for (Link link : ends.isEmpty() ? List.<Link>of() : network.getLinks()) {
            List<Point> path = Links.path(link);
            for (int i = 1; i < path.size() && found.size() < MOST; i++) {
                Point from = path.get(i - 1);
                Point to = path.get(i);
                ends.query(new Envelope(from.x(), to.x(), from.y(), to.y()), item -> {
                    End end = (End) item;
                    Point place = end.node().getPosition();
                    if (place.nearestOn(from, to).distanceTo(place) <= reach
                            && (link.getVertices().contains(place)
                                    ? !link.getFrom().equals(end.node())
                                            && !link.getTo().equals(end.node())
                                    : !end.related().contains(link.getFrom())
                                            && !end.related().contains(link.getTo()))) {
                        report(network, end.node(), link, reach, found);
                    }
                });
            }
        }
        found.values().forEach(problems);
    }

    private static void report(Network network, Node end, Link link, double reach, Map<Node, Problem> found) {
        Element missed = Stream.of(link.getFrom(), link.getTo())
                .filter(node -> node.getPosition().distanceTo(end.getPosition()) <= 2 * reach)
                .map(Element.class::cast)
                .findFirst()
                .orElse(link);
        // Two dead ends that face each other are one gap.
        if (!found.containsKey(missed)) {
            found.putIfAbsent(
                    end,
                    DrawingFault.NEAR_MISS
                            .warning(Names.of(end), Names.of(missed), gap(network, end.getPosition(), missed))
                            .about(end));
        }
    }

    /** The distance to a node or a link, in the model's unit of length if the map has a unit. */
    private static String gap(Network network, Point end, Element missed) {
        Point nearest = missed instanceof Node node ? node.getPosition() : nearestOn(Links.path((Link) missed), end);
        String distance = Numbers.plain(Numbers.rounded(Links.length(List.of(end, nearest), network), 2));
        return network.getMap().getUnits() == MapUnits.NONE
                ? new Texts(NearMissCheck.class).get("mapUnits", distance)
                : distance + " " + Units.of(network).symbol(Quantity.LENGTH);
    }

    private static Point nearestOn(List<Point> path, Point place) {
        return IntStream.range(1, path.size())
                .mapToObj(i -> place.nearestOn(path.get(i - 1), path.get(i)))
                .min(Comparator.comparingDouble(place::distanceTo))
                .orElseThrow();
    }

    private static STRtree deadEnds(Network network, double reach) {
        int[][] neighbours = new Graph(network, link -> true).neighbours();
        List<Node> nodes = network.getNodes();
        STRtree ends = new STRtree();
        for (int i = 0; i < neighbours.length; i++) {
            Point place = nodes.get(i).getPosition();
            if (neighbours[i].length == 1 && nodes.get(i) instanceof Junction && place != null) {
                Set<Node> related = new HashSet<>(List.of(nodes.get(neighbours[i][0])));
                IntStream.of(neighbours[neighbours[i][0]]).forEach(other -> related.add(nodes.get(other)));
                ends.insert(
                        new Envelope(place.x() - reach, place.x() + reach, place.y() - reach, place.y() + reach),
                        new End(nodes.get(i), related));
            }
        }
        return ends;
    }
}

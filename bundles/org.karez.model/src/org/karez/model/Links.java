package org.karez.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.extension.Internal;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** What several kinds of link have in common. */
@Internal
public final class Links {
    /** The coordinate system of web maps, which stretches lengths by 1 / cos of the latitude. */
    private static final int WEB_MERCATOR = 3857;

    private static final double EQUATORIAL_RADIUS = 6_378_137;

    private Links() {}

    private static Point unprojected(Point mercator) {
        return new Point(
                Math.toDegrees(mercator.x() / EQUATORIAL_RADIUS),
                Math.toDegrees(Math.atan(Math.sinh(mercator.y() / EQUATORIAL_RADIUS))));
    }

    /** A link's diameter; zero for a pump. */
    public static double diameter(Link link) {
        return link instanceof Pipe pipe ? pipe.getDiameter() : link instanceof Valve valve ? valve.getDiameter() : 0;
    }

    /** Whether a link is closed when a run begins. For a pump with a speed pattern, the pattern decides. */
    public static boolean isClosed(Link link) {
        return switch (link) {
            case Pipe pipe -> pipe.getStatus() == PipeStatus.CLOSED;
            case Pump pump -> pump.isClosed() && pump.getSpeedPattern() == null;
            default -> ((Valve) link).getStatus() == LinkState.CLOSED;
        };
    }

    /**
     * A link's points from its start node through its vertices to its end node; empty unless both nodes are on the map.
     */
    public static List<Point> path(Link link) {
        Point from = link.getFrom() == null ? null : link.getFrom().getPosition();
        Point to = link.getTo() == null ? null : link.getTo().getPosition();
        if (from == null || to == null) {
            return List.of();
        }
        List<Point> path = new ArrayList<>(link.getVertices().size() + 2);
        path.add(from);
        path.addAll(link.getVertices());
        path.add(to);
        return path;
    }

    /**
     * The length of a path on the map, in the model's unit of length. A map with no unit is taken to be in that unit.
     */
    public static double length(List<Point> path, Network network) {
        MapUnits drawn = network.getMap().getUnits();
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            Point from = path.get(i - 1);
            length += drawn == MapUnits.DEGREES
                    ? from.metresTo(path.get(i))
                    : network.getMap().getEpsg() == WEB_MERCATOR
                            ? unprojected(from).metresTo(unprojected(path.get(i)))
                            : from.distanceTo(path.get(i));
        }
        double perFoot = Units.of(network).scale(Quantity.LENGTH);
        return switch (drawn) {
            case NONE -> length;
            case FEET -> length * perFoot;
            case METERS, DEGREES -> length / Units.METRES_PER_FOOT * perFoot;
        };
    }

    /** A pipe's wall coefficient: its own, or else the one correlated with its roughness, or else the global one. */
    public static double wallCoefficient(Pipe pipe, Network network) {
        double correlation = network.getQuality().getRoughnessCorrelation();
        if (pipe.isSetWallCoefficient()) {
            return pipe.getWallCoefficient();
        }
        if (correlation == 0) {
            return network.getQuality().getWallCoefficient();
        }
        // Roughness and diameter enter as typed, as in EPANET, although in US units they are millifeet and inches.
        return switch (network.getHydraulics().getHeadLossFormula()) {
            case HAZEN_WILLIAMS -> correlation / pipe.getRoughness();
            case DARCY_WEISBACH -> correlation / Math.abs(Math.log(pipe.getRoughness() / pipe.getDiameter()));
            case CHEZY_MANNING -> correlation * pipe.getRoughness();
        };
    }

    /** The median distance between the ends of a link on the map, from a sample. Empty if none is drawn. */
    public static OptionalDouble usualSpan(Network network) {
        List<Link> links = network.getLinks();
        double[] spans = IntStream.iterate(0, i -> i < links.size(), i -> i + links.size() / 300 + 1)
                .mapToObj(i -> path(links.get(i)))
                .filter(path -> !path.isEmpty())
                .mapToDouble(path -> path.getFirst().distanceTo(path.getLast()))
                .filter(span -> span > 0)
                .sorted()
                .toArray();
        return spans.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(spans[spans.length / 2]);
    }

    /** Whether an action makes a valve active again, at the setting that the valve has in the model. */
    public static boolean reactivates(LinkAction action) {
        return !action.isSetSetting()
                && action.getState() == LinkState.ACTIVE
                && action.getLink() instanceof Valve valve
                && ValveTraits.of(valve).hasSetting();
    }

    /** The links that a control or a rule acts on. */
    public static Set<Link> operated(Network network) {
        return Stream.concat(
                        network.getControls().stream().map(SimpleControl::getAction),
                        network.getRules().stream()
                                .flatMap(rule ->
                                        Stream.concat(rule.getThenActions().stream(), rule.getElseActions().stream())))
                .filter(Objects::nonNull)
                .map(LinkAction::getLink)
                .collect(Collectors.toSet());
    }

    /** The point at a share of the length of a path, from 0 to 1. */
    public static Point along(List<Point> path, double share) {
        double left = share * drawnLength(path);
        for (int i = 1; i < path.size(); i++) {
            double length = path.get(i - 1).distanceTo(path.get(i));
            if (length > 0 && length >= left) {
                return path.get(i - 1).towards(path.get(i), left / length);
            }
            left -= length;
        }
        return path.getLast();
    }

    /** The share of the length of a path, from 0 to 1, at which it comes nearest to a point. */
    public static double shareNearest(List<Point> path, Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        double found = 0;
        double passed = 0;
        for (int i = 1; i < path.size(); i++) {
            Point foot = point.nearestOn(path.get(i - 1), path.get(i));
            if (foot.distanceTo(point) < nearest) {
                nearest = foot.distanceTo(point);
                found = passed + path.get(i - 1).distanceTo(foot);
            }
            passed += path.get(i - 1).distanceTo(path.get(i));
        }
        return passed > 0 ? Math.min(found / passed, 1) : 0;
    }

    /** The length of a path in its own coordinates. */
    public static double drawnLength(List<Point> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
                .sum();
    }

    /** Swaps a link's ends. Its vertices, valves and customers stay where they are on the map. */
    public static void reverse(Link link) {
        Node from = link.getFrom();
        link.setFrom(link.getTo());
        link.setTo(from);
        Networks.refill(link.getVertices(), link.getVertices().reversed());
        IsolationValves.on(link).forEach(valve -> valve.setPosition(Numbers.rounded(1 - valve.getPosition(), 14)));
        CustomerMoves.reverse(link);
    }
}

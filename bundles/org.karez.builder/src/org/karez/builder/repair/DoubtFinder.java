package org.karez.builder.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildIds;
import org.karez.builder.log.BuildLog;
import org.karez.gis.NetworkEditor;
import org.karez.gis.PipeIndex;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.topology.PipeCut;

/** Finds the doubts that a network has now, without those that the modeller has accepted. */
public final class DoubtFinder {
    /** How far a part with no source, or a source with no link, is offered a connection, in metres. */
    public static final double ISLAND_REACH = 50;

    /** A dead end is doubtful within ten times the tolerance, but no more than this many metres beyond it. */
    private static final double GAP_MARGIN = 5;

    /** A source is offered the widest pipe that is at most this many metres further away than the nearest. */
    private static final double SITE = 10;

    private final Joiner joiner;
    private final Network network;
    private final NetworkEditor editor;
    private Parts parts;
    private Set<Parts.Part> connectable;

    DoubtFinder(Joiner joiner) {
        this.joiner = joiner;
        network = joiner.network;
        editor = joiner.editor;
    }

    /** None if the model's topology is not under review, or a link lacks a node. */
    public static List<Doubt> in(Network network) {
        OptionalDouble tolerance = Tolerances.of(network);
        if (tolerance.isEmpty()
                || network.getLinks().stream().anyMatch(link -> link.getFrom() == null || link.getTo() == null)) {
            return List.of();
        }
        DoubtFinder finder = new DoubtFinder(Joiner.of(network, tolerance.getAsDouble(), new BuildLog()));
        return Stream.of(DoubtKind.values())
                .flatMap(kind -> finder.find(kind, element -> true).stream())
                .toList();
    }

    /** The share of a network's pipe length that has a path to a tank or a reservoir, whether open or closed. */
    public static double suppliedShare(Network network) {
        List<Parts.Part> all = new Parts(Joiner.of(network, 0, new BuildLog()).editor).all();
        return all.stream()
                        .filter(Parts.Part::supplied)
                        .mapToDouble(Parts.Part::length)
                        .sum()
                / all.stream().mapToDouble(Parts.Part::length).sum();
    }

    /** Tells the nodes that have a path to a tank or a reservoir. */
    public static Predicate<Node> suppliedNodes(Network network) {
        return new Parts(Joiner.of(network, 0, new BuildLog()).editor)::isSupplied;
    }

    private Parts parts() {
        parts = parts == null ? new Parts(editor) : parts;
        return parts;
    }

    /** The doubts of one kind, about some of the elements. */
    List<Doubt> find(DoubtKind kind, Predicate<Element> wanted) {
        Stream<Doubt> found = switch (kind) {
            case LOOSE_SOURCE, UNUSED_SOURCE ->
                nodes(wanted)
                        .filter(node -> !(node instanceof Junction)
                                && editor.linksAt(node).isEmpty())
                        .map(this::looseSource);
            case NEAR_ISLAND, ISLAND ->
                parts().all().stream()
                        .filter(part ->
                                !part.supplied() && part.elements().stream().anyMatch(wanted))
                        .flatMap(part -> island(part).stream());
            case GAP -> gaps(wanted);
            case CROSSING -> crossings(wanted);
            case OVERLAP ->
                SameRoutes.find(joiner).stream()
                        .map(pair -> new Doubt(
                                kind, pair.later(), pair.earlier(), placeOf(pair.later()), 0, List.of(pair.later())));
            case NO_ELEVATIONS, ELEVATION -> elevations();
            case OTHER_NODE, OTHER_MAIN -> doubtfulEnds(wanted);
            default -> marked(kind, Assumption.valueOf(kind.name()), wanted);
        };
        return found.filter(doubt -> doubt.kind() == kind && wanted.test(doubt.subject()) && !Acceptance.covers(doubt))
                .toList();
    }

    private Stream<Node> nodes(Predicate<Element> wanted) {
        return network.getNodes().stream().filter(wanted).filter(node -> !editor.isRemoved(node));
    }

    private static Point placeOf(Element element) {
        return switch (element) {
            case Node node -> node.getPosition();
            case Link link when !Links.path(link).isEmpty() -> Links.along(Links.path(link), 0.5);
            default -> null;
        };
    }

    /** How far the fix of a kind of doubt looks for a pipe. */
    static double reachOf(DoubtKind kind, Joiner joiner) {
        return kind == DoubtKind.GAP
                ? Math.min(10 * joiner.tolerance, joiner.tolerance + Joiner.onMap(GAP_MARGIN, joiner.network))
                : Math.max(Joiner.onMap(ISLAND_REACH, joiner.network), joiner.tolerance);
    }

    private Doubt gap(DoubtKind kind, Node node, PipeIndex.Spot spot) {
        return new Doubt(
                kind,
                node,
                spot.pipe(),
                node.getPosition(),
                Links.length(List.of(node.getPosition(), spot.foot()), network));
    }

    private Optional<Doubt> nearest(DoubtKind kind, Node node, Predicate<Pipe> suitable) {
        return node.getPosition() == null
                ? Optional.empty()
                : joiner
                        .pipes
                        .near(
                                node.getPosition(),
                                reachOf(kind, joiner),
                                pipe -> !editor.isRemoved(pipe) && suitable.test(pipe))
                        .stream()
                        .findFirst()
                        .map(spot -> gap(kind, node, spot));
    }

    private Doubt looseSource(Node source) {
        List<PipeIndex.Spot> spots = source.getPosition() == null
                ? List.of()
                : joiner.pipes.near(
                        source.getPosition(), reachOf(DoubtKind.LOOSE_SOURCE, joiner), pipe -> !editor.isRemoved(pipe));
        return spots.stream()
                .filter(spot -> spot.gap() <= spots.getFirst().gap() + Joiner.onMap(SITE, network))
                .min(Comparator.comparingDouble(spot -> -spot.pipe().getDiameter()))
                .map(spot -> gap(DoubtKind.LOOSE_SOURCE, source, spot))
                .orElseGet(() ->
                        new Doubt(DoubtKind.UNUSED_SOURCE, source, null, source.getPosition(), 0, List.of(source)));
    }

    /** Empty for a part that other fixes may yet bring within reach, so that nobody is offered to delete it. */
    private Optional<Doubt> island(Parts.Part part) {
        Node first = part.nodes().getFirst();
        return part.nodes().stream()
                .flatMap(node ->
                        nearest(DoubtKind.NEAR_ISLAND, node, pipe -> parts().isSupplied(pipe.getFrom())).stream())
                .min(Comparator.comparingDouble(Doubt::size))
                .or(() -> Optional.of(new Doubt(
                                DoubtKind.ISLAND, first, null, first.getPosition(), part.length(), part.elements()))
                        .filter(far -> !connectable().contains(part)));
    }

    /** The parts that a chain of connections, each within reach, would join to a source. */
    private Set<Parts.Part> connectable() {
        if (connectable == null) {
            Map<Parts.Part, Set<Parts.Part>> feeds = new HashMap<>();
            for (Parts.Part part : parts().all()) {
                boolean loose = part.supplied() && part.elements().size() == 1;
                (loose || !part.supplied() ? part.nodes() : List.<Node>of())
                        .stream()
                                .filter(node -> node.getPosition() != null)
                                .flatMap(node -> joiner
                                        .pipes
                                        .near(
                                                node.getPosition(),
                                                reachOf(DoubtKind.NEAR_ISLAND, joiner),
                                                pipe -> !editor.isRemoved(pipe)
                                                        && !parts().of(pipe.getFrom())
                                                                .equals(part))
                                        .stream())
                                .map(spot -> parts().of(spot.pipe().getFrom()))
                                .forEach(near -> feeds.computeIfAbsent(loose ? part : near, absent -> new HashSet<>())
                                        .add(loose ? near : part));
            }
            List<Parts.Part> reached = new ArrayList<>(
                    parts().all().stream().filter(Parts.Part::supplied).toList());
            connectable = new HashSet<>(reached);
            for (int i = 0; i < reached.size(); i++) {
                feeds.getOrDefault(reached.get(i), Set.of()).stream()
                        .filter(connectable::add)
                        .forEach(reached::add);
            }
        }
        return connectable;
    }

    /** Two dead ends that face each other are one gap. */
    private Stream<Doubt> gaps(Predicate<Element> wanted) {
        Set<Node> facing = new HashSet<>();
        List<Doubt> gaps = new ArrayList<>();
        nodes(wanted)
                .filter(node -> node instanceof Junction
                        && node.getPosition() != null
                        && editor.linksAt(node).size() == 1)
                .forEach(end -> joiner.spotsNear(end, reachOf(DoubtKind.GAP, joiner)).stream()
                        .findFirst()
                        .ifPresent(spot -> {
                            Optional<Node> other = joiner.pipes
                                    .endAt(spot)
                                    .filter(node -> editor.linksAt(node).size() == 1);
                            if (other.filter(facing::contains).isEmpty()) {
                                other.ifPresent(node -> facing.add(end));
                                gaps.add(gap(DoubtKind.GAP, end, spot));
                            }
                        }));
        return gaps.stream();
    }

    private Stream<Doubt> crossings(Predicate<Element> wanted) {
        List<Doubt> found = new ArrayList<>();
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            List<Point> path = wanted.test(pipe) && !editor.isRemoved(pipe) ? Links.path(pipe) : List.of();
            for (Pipe other : joiner.pipes.in(joiner.pipes.boxAround(path, 0))) {
                if (pipe.getId().compareTo(other.getId()) < 0 && !editor.isRemoved(other)) {
                    Crossings.between(path, Links.path(other)).stream()
                            .filter(place -> isAwayFromEnds(place, pipe) && isAwayFromEnds(place, other))
                            .findFirst()
                            .ifPresent(place -> found.add(new Doubt(DoubtKind.CROSSING, pipe, other, place, 0)));
                }
            }
        }
        return found.stream();
    }

    private boolean isAwayFromEnds(Point place, Pipe pipe) {
        return Stream.of(pipe.getFrom(), pipe.getTo())
                .allMatch(end -> joiner.pipes.distance(end.getPosition(), place) > joiner.exact);
    }

    private Stream<Doubt> doubtfulEnds(Predicate<Element> wanted) {
        Map<String, Node> byBuildId = new HashMap<>();
        List<Doubt> found = new ArrayList<>();
        for (Link link : network.getLinks()) {
            for (Assumption end :
                    wanted.test(link) ? List.of(Assumption.START_NODE, Assumption.END_NODE) : List.<Assumption>of()) {
                end.on(link, network).ifPresent(otherId -> {
                    if (byBuildId.isEmpty()) {
                        network.getNodes()
                                .forEach(node -> byBuildId.put(BuildIds.of(node).orElse(node.getId()), node));
                    }
                    Node other = byBuildId.get(otherId);
                    Point place = (end == Assumption.START_NODE ? link.getFrom() : link.getTo()).getPosition();
                    found.add(new Doubt(
                            other == null ? DoubtKind.OTHER_MAIN : DoubtKind.OTHER_NODE, link, other, place, 0));
                });
            }
        }
        return found.stream();
    }

    /** The nodes that got no elevation at all are one doubt, if they are most of the network. */
    private Stream<Doubt> elevations() {
        Map<Boolean, List<Doubt>> byIsZero = marked(DoubtKind.ELEVATION, Assumption.ELEVATION, element -> true)
                .collect(Collectors.partitioningBy(doubt -> PipeCut.elevationOf((Node) doubt.subject()) == 0));
        List<Doubt> unknown = byIsZero.get(true);
        return Stream.concat(
                byIsZero.get(false).stream(),
                2 * unknown.size() > network.getNodes().size()
                        ? Stream.of(new Doubt(
                                DoubtKind.NO_ELEVATIONS, unknown.getFirst().subject(), null, null, 0))
                        : unknown.stream());
    }

    private Stream<Doubt> marked(DoubtKind kind, Assumption assumption, Predicate<Element> wanted) {
        return Stream.<List<? extends Element>>of(network.getNodes(), network.getLinks(), network.getPatterns())
                .<Element>flatMap(List::stream)
                .filter(element ->
                        wanted.test(element) && assumption.on(element, network).isPresent())
                .map(element -> new Doubt(kind, element, null, placeOf(element), 0));
    }
}

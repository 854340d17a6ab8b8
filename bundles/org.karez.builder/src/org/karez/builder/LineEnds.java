package org.karez.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildIds;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.repair.Joiner;
import org.karez.gis.Feature;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Gives each end of a line a node: the one that it names, or else the nearest surveyed one within the tolerance, or
 * else a new junction, which it shares with the ends in exactly the same place.
 */
final class LineEnds {
    private static final class End {
        final Link link;
        final Point place;
        final boolean start;
        List<Node> candidates = List.of();
        End opposite;
        Node node;

        End(Link link, Point place, boolean start) {
            this.link = link;
            this.place = place;
            this.start = start;
        }

        double gapTo(Node other) {
            return place.distanceTo(other.getPosition());
        }
    }

    private final BuildState state;
    private final double tolerance;
    private final double exact;
    private final STRtree surveyed = new STRtree();
    private final List<End> ends = new ArrayList<>();
    private final List<Node> added = new ArrayList<>();

    LineEnds(BuildState state) {
        this.state = state;
        tolerance = Joiner.onMap(state.tolerance, state.network);
        exact = Joiner.onMap(Joiner.EXACT_METRES, state.network);
        for (Node node : state.surveyed) {
            Point at = node.getPosition();
            surveyed.insert(
                    new Envelope(at.x() - tolerance, at.x() + tolerance, at.y() - tolerance, at.y() + tolerance), node);
        }
    }

    void add(Link link, LayerValues values, Feature feature) {
        List<Point> points = feature.points();
        End from = end(
                link,
                points.isEmpty() ? null : points.getFirst(),
                true,
                feature.isPart() ? "" : values.raw(feature.attributes(), LayerProperty.FROM));
        End to = end(
                link,
                points.isEmpty() ? null : points.getLast(),
                false,
                feature.isPart() ? "" : values.raw(feature.attributes(), LayerProperty.TO));
        from.opposite = to;
        to.opposite = from;
        if (points.size() > 2) {
            Networks.listOf(link, Literals.LINK__VERTICES)
                    .addAllUnique(List.<Object>copyOf(points.subList(1, points.size() - 1)));
        }
        keepApart(from, to);
    }

    private End end(Link link, Point place, boolean start, String name) {
        End end = new End(link, place, start);
        ends.add(end);
        if (name.isEmpty()) {
            List<?> near = surveyed.query(new Envelope(place.x(), place.x(), place.y(), place.y()));
            end.candidates = near.stream()
                    .map(Node.class::cast)
                    .filter(node -> end.gapTo(node) <= tolerance)
                    .sorted(Comparator.comparingDouble(end::gapTo)
                            .thenComparing(node -> node instanceof Junction)
                            .thenComparing(Node::getId))
                    .limit(4)
                    .toList();
            end.node = end.candidates.isEmpty() ? null : end.candidates.getFirst();
        } else {
            end.node = state.nodesByName.computeIfAbsent(name, absent -> {
                Node node = junctionAt(place, state.ids.claim(Literals.JUNCTION, name));
                BuildIds.setFeature(node, LayerRole.JUNCTIONS.id() + ":" + name);
                state.surveyed.add(node);
                return node;
            });
            end.node.setPosition(end.node.getPosition() == null ? place : end.node.getPosition());
        }
        return end;
    }

    /**
     * If both ends have chosen one node, the end that loses least by it takes its second choice, or else a new node.
     */
    private static void keepApart(End from, End to) {
        if (from.node != null && from.node.equals(to.node)) {
            ToDoubleFunction<End> loss = end -> end.candidates.size() < 2
                    ? Double.POSITIVE_INFINITY
                    : end.gapTo(end.candidates.get(1)) - end.gapTo(end.node);
            End yielding = Stream.of(to, from)
                    .min(Comparator.comparingDouble(loss).thenComparingDouble(end -> -end.gapTo(end.node)))
                    .orElseThrow();
            yielding.node = yielding.candidates.size() < 2 ? null : yielding.candidates.get(1);
        }
    }

    private Node junctionAt(Point place, String id) {
        Node node = (Node) state.maker.blank(Literals.JUNCTION);
        node.setId(id);
        node.setPosition(place);
        added.add(node);
        return node;
    }

    void connect() {
        supplyOrphans();
        Map<Point, Node> byPlace = new HashMap<>();
        for (End end : ends) {
            if (end.node == null) {
                Supplier<Node> junction = () -> junctionAt(end.place, state.maker.nextId(Literals.JUNCTION));
                end.node = byPlace.computeIfAbsent(end.place, absent -> junction.get());
                // A ring is closed later, when it is given a junction half way round.
                end.node = end.node.equals(end.opposite.node) ? junction.get() : end.node;
            }
            end.link.eSet(end.start ? Literals.LINK__FROM : Literals.LINK__TO, end.node);
        }
        Networks.addAll(state.network, added, List.of());
        ends.stream().filter(end -> end.candidates.contains(end.node)).forEach(this::report);
    }

    /**
     * A surveyed node is there for some pipe. If no end has chosen it, it gets the nearest that another node can spare.
     */
    private void supplyOrphans() {
        Map<Node, Integer> counts = new HashMap<>();
        ends.forEach(end -> counts.merge(end.node, 1, Integer::sum));
        Map<Node, List<End>> offers = new LinkedHashMap<>();
        for (End end : ends) {
            end.candidates.stream()
                    .filter(node -> node instanceof Junction && !counts.containsKey(node) && isRival(end, node))
                    .forEach(node -> offers.computeIfAbsent(node, absent -> new ArrayList<>())
                            .add(end));
        }
        offers.forEach((orphan, offered) -> offered.stream()
                .filter(end -> counts.get(end.node) > 1)
                .min(Comparator.comparingDouble(
                                (End end) -> Math.rint((end.gapTo(orphan) - end.gapTo(end.node)) / exact))
                        .thenComparing(end -> !end.start))
                .ifPresent(end -> {
                    counts.merge(end.node, -1, Integer::sum);
                    counts.put(orphan, 1);
                    end.node = orphan;
                }));
    }

    /** An end that lies exactly on its node has no other, unless that is in the same place. */
    private boolean isRival(End end, Node other) {
        return end.node != null
                && !other.equals(end.node)
                && !other.equals(end.opposite.node)
                && (end.gapTo(end.node) > exact || end.gapTo(other) <= exact);
    }

    private void report(End end) {
        if (end.gapTo(end.node) > exact) {
            state.log.add(BuildStep.ENDS_SNAPPED, 1);
        }
        end.candidates.stream().filter(other -> isRival(end, other)).findFirst().ifPresent(other -> {
            (end.start ? Assumption.START_NODE : Assumption.END_NODE).mark(end.link, state.network, other.getId());
            state.log.note(
                    BuildStep.ENDS_DOUBTFUL, end.link.getId() + " (" + end.node.getId() + ", " + other.getId() + ")");
        });
    }
}

package org.karez.builder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildStep;
import org.karez.builder.repair.Joiner;
import org.karez.gis.NetworkEditor;
import org.karez.gis.PipeIndex;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Reservoir;
import org.karez.model.geometry.Point;

/** Makes room in the pipes for pumps and control valves that are points, and turns them away from their sources. */
final class InlineLinks {
    /** The length on the map of such a link, in metres, so that it has a direction to show. */
    private static final double DRAWN_LENGTH = 0.2;

    private final BuildState state;
    private final Joiner joiner;
    private final NetworkEditor editor;
    private final List<Link> inserted = new ArrayList<>();

    InlineLinks(BuildState state, Joiner joiner) {
        this.state = state;
        this.joiner = joiner;
        editor = joiner.editor();
    }

    /** The link faces the way that its pipe was drawn. */
    void insert(Link link, Point place, PipeIndex.Spot spot, List<PipeIndex.Spot> near) {
        List<Node> sides = sidesOfGap(place, near);
        Pipe pipe = spot.pipe();
        // EPANET allows no control valve directly at a tank or a reservoir.
        Node end = editor.pipes()
                .endAt(spot)
                .filter(node -> link instanceof Pump || node instanceof Junction)
                .orElse(null);
        if (sides.size() == 2) {
            editor.add(link, sides.getFirst(), sides.getLast());
        } else if (pipe.getTo().equals(end)) {
            editor.add(link, detach(pipe, end), end);
        } else if (end != null) {
            editor.add(link, end, detach(pipe, end));
        } else {
            Junction upstream = editor.junctionAt(spot.foot(), 0);
            editor.add(link, upstream, detach(editor.cut(spot, upstream), upstream));
        }
        inserted.add(link);
        state.log.add(BuildStep.LINKS_INSERTED, 1);
    }

    /**
     * The two nodes of a gap that the data has left for the link, the one that a pipe is drawn towards first; or none.
     */
    private List<Node> sidesOfGap(Point place, List<PipeIndex.Spot> near) {
        List<Node> ends = near.stream()
                .flatMap(spot -> editor.pipes().endAt(spot).stream())
                .distinct()
                .filter(node -> place.distanceTo(node.getPosition()) <= joiner.tolerance())
                .sorted(Comparator.comparingDouble(node -> place.distanceTo(node.getPosition())))
                .limit(2)
                .toList();
        boolean gap = ends.size() == 2
                && state.surveyed.containsAll(ends)
                && (ends.getFirst().getPosition().distanceTo(ends.getLast().getPosition()) <= joiner.exact()
                        || ends.stream().allMatch(node -> editor.linksAt(node).size() == 1))
                && ends.stream()
                        .flatMap(node -> editor.linksAt(node).stream())
                        .filter(Pipe.class::isInstance)
                        .noneMatch(pipe -> ends.contains(pipe.getFrom()) && ends.contains(pipe.getTo()));
        return gap
                ? ends.stream()
                        .sorted(Comparator.comparing(
                                node -> !editor.linksAt(node).getFirst().getTo().equals(node)))
                        .toList()
                : List.of();
    }

    /** Gives one end of a pipe a junction of its own, a little way along it. The pipe keeps its length. */
    private Junction detach(Pipe pipe, Node end) {
        List<Point> path =
                pipe.getFrom().equals(end) ? Links.path(pipe) : Links.path(pipe).reversed();
        double share = Math.min(
                Joiner.onMap(DRAWN_LENGTH, state.network) / path.getFirst().distanceTo(path.get(1)), 0.5);
        Junction own = editor.junctionAt(path.getFirst().towards(path.get(1), share), 0);
        double length = pipe.getLength();
        editor.reconnect(pipe, end, own);
        pipe.setLength(length);
        return own;
    }

    /**
     * A link faces away from the side that is fewer pumps and valves from a tank or a reservoir. Between two sides with
     * storage, a pump draws from the one with a reservoir. Otherwise it stays as it was drawn.
     */
    void orient() {
        Map<Node, Integer> steps = inserted.isEmpty() ? Map.of() : stepsFrom(node -> !(node instanceof Junction));
        Map<Node, Integer> fromReservoirs = inserted.isEmpty() ? Map.of() : stepsFrom(Reservoir.class::isInstance);
        for (Link link : inserted) {
            Map<Node, Integer> tieBreak = link instanceof Pump ? fromReservoirs : Map.of();
            Comparator<Node> nearer = Comparator.comparing((Node node) -> steps.getOrDefault(node, Integer.MAX_VALUE))
                    .thenComparingInt(node -> tieBreak.getOrDefault(node, Integer.MAX_VALUE));
            if (nearer.compare(link.getFrom(), link.getTo()) > 0) {
                Links.reverse(link);
            }
            Assumption.DIRECTION.mark(link, state.network, "");
            state.log.note(BuildStep.DIRECTIONS_ASSUMED, link.getId());
        }
    }

    /** The fewest pumps and valves between each node and some sources. */
    private Map<Node, Integer> stepsFrom(Predicate<Node> isSource) {
        Map<Node, Integer> steps = new HashMap<>();
        Deque<Node> open = new ArrayDeque<>(
                state.network.getNodes().stream().filter(isSource).toList());
        open.forEach(source -> steps.put(source, 0));
        while (!open.isEmpty()) {
            Node node = open.remove();
            for (Link link : editor.linksAt(node)) {
                Node next = NetworkEditor.otherEnd(link, node);
                int count = steps.get(node) + (link instanceof Pipe ? 0 : 1);
                if (count < steps.getOrDefault(next, Integer.MAX_VALUE)) {
                    steps.put(next, count);
                    Consumer<Node> queue = link instanceof Pipe ? open::addFirst : open::addLast;
                    queue.accept(next);
                }
            }
        }
        return steps;
    }
}

package org.karez.builder.repair;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.gis.NetworkEditor;
import org.karez.gis.PipeIndex;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Joins nodes to each other and to pipes. Distances are in the map's unit, or in metres on a map in degrees. */
public final class Joiner {
    /** Points that are this many metres apart differ only by rounding. */
    public static final double EXACT_METRES = 0.01;

    private static final double SHORTEST_PIPE = 0.1;

    final NetworkEditor editor;
    final PipeIndex pipes;
    final Network network;
    final BuildLog log;
    final double tolerance;
    final double exact;

    private final NewElements maker;
    private final Predicate<Node> surveyed;

    /**
     * @param metres the snap tolerance
     * @param surveyed the nodes that the data gives as points, which are neither moved nor removed
     */
    public Joiner(Network network, NewElements maker, double metres, Predicate<Node> surveyed, BuildLog log) {
        this.network = network;
        this.maker = maker;
        this.surveyed = surveyed;
        this.log = log;
        tolerance = onMap(metres, network);
        exact = onMap(Math.min(metres, EXACT_METRES), network);
        editor = new NetworkEditor(network, maker, tolerance, new PartIds(maker));
        pipes = editor.pipes();
    }

    /** For a model that is being edited. */
    public static Joiner of(Network network, double metres, BuildLog log) {
        return new Joiner(network, new NewElements(network), metres, node -> false, log);
    }

    /** A distance in metres as the map measures it. A map with no unit is in the model's unit of length. */
    public static double onMap(double metres, Network network) {
        MapUnits units = network.getMap().getUnits();
        boolean feet = units == MapUnits.FEET
                || (units == MapUnits.NONE && !Units.of(network).isMetric());
        return feet ? metres / Units.METRES_PER_FOOT : metres;
    }

    public NetworkEditor editor() {
        return editor;
    }

    public double tolerance() {
        return tolerance;
    }

    public double exact() {
        return exact;
    }

    boolean isSurveyed(Node node) {
        return surveyed.test(node);
    }

    private boolean isExpendable(Node node) {
        return editor.isBare(node) && !isSurveyed(node);
    }

    /** The spots within a distance of a node, on pipes that it is not already connected to by a short way. */
    List<PipeIndex.Spot> spotsNear(Node node, double distance) {
        return pipes
                .near(
                        node.getPosition(),
                        distance,
                        pipe -> !pipe.getFrom().equals(node) && !pipe.getTo().equals(node) && !editor.isRemoved(pipe))
                .stream()
                .filter(spot -> !isClose(node, spot))
                .toList();
    }

    /** Whether the way through the pipes is so short that a new joint would only close a tiny loop. */
    private boolean isClose(Node node, PipeIndex.Spot spot) {
        double limit = detour(spot.gap());
        Map<Node, Double> reached = within(node, limit);
        return Stream.of(spot.pipe().getFrom(), spot.pipe().getTo())
                .anyMatch(end -> reached.containsKey(end)
                        && reached.get(end) + pipes.distance(end.getPosition(), spot.foot()) <= limit);
    }

    public boolean isClose(Node node, Node other) {
        return within(node, detour(pipes.distance(node.getPosition(), other.getPosition())))
                .containsKey(other);
    }

    private double detour(double gap) {
        return 3 * gap + 2 * tolerance;
    }

    /** The drawn distance along the links to each node that is within a limit. */
    private Map<Node, Double> within(Node start, double limit) {
        Map<Node, Double> reached = new HashMap<>(Map.of(start, 0.0));
        Deque<Node> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Node node = open.remove();
            for (Link link : editor.linksAt(node)) {
                Node next = NetworkEditor.otherEnd(link, node);
                double distance = reached.get(node) + drawnLength(link, limit);
                if (distance <= limit && distance < reached.getOrDefault(next, Double.POSITIVE_INFINITY)) {
                    reached.put(next, distance);
                    open.add(next);
                }
            }
        }
        return reached;
    }

    /** It stops measuring once it is past a limit. Infinite for a link that is not on the map. */
    private double drawnLength(Link link, double limit) {
        List<Point> path = Links.path(link);
        double length = path.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (int i = 1; i < path.size() && length <= limit; i++) {
            length += pipes.distance(path.get(i - 1), path.get(i));
        }
        return length;
    }

    /**
     * Makes one node of two, and returns it. If each has data of its own, both stay, with a short pipe between them.
     */
    Node join(Node one, Node other) {
        boolean keepOne = isExpendable(other)
                && (!isExpendable(one)
                        || editor.linksAt(one).size() >= editor.linksAt(other).size());
        Node kept = keepOne ? one : other;
        Node old = keepOne ? other : one;
        List<Link> between = editor.linksAt(old).stream()
                .filter(link -> NetworkEditor.otherEnd(link, old).equals(kept))
                .toList();
        if (!isExpendable(old) || !between.stream().allMatch(Pipe.class::isInstance)) {
            bridge(one, other);
            return other;
        }
        // A ring main gets a junction half way round, as no pipe may begin and end at one node.
        between.forEach(ring ->
                pipes.spotOn((Pipe) ring, Links.along(Links.path(ring), 0.5)).ifPresent(editor::cutWithJunction));
        editor.merge(old, kept);
        return kept;
    }

    /** Connects a node to a pipe. A gap that is wider than the tolerance gets a pipe of its own. */
    void connect(Node node, PipeIndex.Spot spot) {
        String name = node.getId() + " (" + spot.pipe().getId() + ")";
        Optional<Node> end = pipes.endAt(spot);
        if (spot.gap() > tolerance) {
            bridge(node, editor.nodeAt(spot));
        } else if (end.isPresent() && (isExpendable(node) || isExpendable(end.get()) || isAt(end.get(), spot))) {
            log.note(BuildStep.ENDS_JOINED, name);
            join(node, end.get());
        } else if (editor.linksAt(node).size() == 1
                && spot.gap() > exact
                && node instanceof Junction
                && !isSurveyed(node)) {
            Optional<Point> crossing = trimOvershoot(node, spot.pipe());
            log.note(crossing.isPresent() ? BuildStep.OVERSHOOTS : BuildStep.UNDERSHOOTS, name);
            editor.move(node, crossing.orElse(spot.foot()));
            editor.cut(pipes.spotOn(spot.pipe(), node.getPosition()).orElseThrow(), node);
        } else {
            log.note(editor.linksAt(node).isEmpty() ? BuildStep.NODES_INSERTED : BuildStep.TEES, name);
            editor.cut(spot, node);
        }
    }

    /** Splits the pipe that a node lies on without being joined to it, and returns that pipe. No node moves or goes. */
    public Optional<Pipe> splitMainAt(Node node) {
        Optional<PipeIndex.Spot> spot = node.getPosition() == null
                ? Optional.empty()
                : spotsNear(node, tolerance).stream()
                        .findFirst()
                        .filter(found -> !isAt(found.pipe().getFrom(), found)
                                && !isAt(found.pipe().getTo(), found));
        spot.ifPresent(found -> editor.cut(found, node));
        return spot.map(PipeIndex.Spot::pipe);
    }

    private boolean isAt(Node node, PipeIndex.Spot spot) {
        return pipes.distance(node.getPosition(), spot.foot()) <= exact;
    }

    /** If a dead end's pipe has just crossed a main, drops its vertices past the main and returns where it crosses. */
    private Optional<Point> trimOvershoot(Node end, Pipe main) {
        Link link = editor.linksAt(end).getFirst();
        boolean forwards = link.getFrom().equals(end);
        List<Point> path = forwards ? Links.path(link) : Links.path(link).reversed();
        double reach = detour(tolerance);
        for (int i = 1; i < path.size() && pipes.distance(path.getFirst(), path.get(i - 1)) <= reach; i++) {
            Optional<Point> crossing = Crossings.between(path.subList(i - 1, i + 1), Links.path(main)).stream()
                    .filter(point -> pipes.distance(point, path.getFirst()) <= reach)
                    .filter(point -> pipes.distance(point, path.getLast()) > exact)
                    .findFirst();
            if (crossing.isPresent()) {
                List<Point> rest = path.subList(i, path.size() - 1);
                editor.redraw(link, () -> Networks.refill(link.getVertices(), forwards ? rest : rest.reversed()));
                return crossing;
            }
        }
        return Optional.empty();
    }

    /** Adds a straight pipe, like the widest at the first node or else at the second. */
    private void bridge(Node from, Node to) {
        Pipe pipe = (Pipe) maker.create(Literals.PIPE);
        Stream.of(from, to)
                .flatMap(end -> Networks.only(Pipe.class, editor.linksAt(end)).stream()
                        .max(Comparator.comparingDouble(Pipe::getDiameter))
                        .stream())
                .findFirst()
                .ifPresent(like -> {
                    pipe.setDiameter(like.getDiameter());
                    pipe.setRoughness(like.getRoughness());
                });
        pipe.setTag(Doubt.CONNECTION_TAG);
        pipe.setLength(SHORTEST_PIPE);
        editor.add(pipe, from, to);
        editor.measure(pipe);
        pipe.setLength(Math.max(pipe.getLength(), SHORTEST_PIPE));
        Units units = Units.of(network);
        log.note(
                BuildStep.CONNECTING_PIPES,
                "%s (%s \u2192 %s, %s %s, %s %s)"
                        .formatted(
                                pipe.getId(),
                                from.getId(),
                                to.getId(),
                                Numbers.fixed(pipe.getLength(), 1),
                                units.symbol(Quantity.LENGTH),
                                Numbers.plain(pipe.getDiameter()),
                                units.symbol(Quantity.DIAMETER)));
    }

    /** Gives two pipes a common node at a point that lies on both. */
    void joinAt(Point place, Pipe pipe, Pipe other) {
        Node node = editor.nodeAt(pipes.spotOn(pipe, place).orElseThrow());
        if (!other.getFrom().equals(node) && !other.getTo().equals(node)) {
            PipeIndex.Spot spot = pipes.spotOn(other, place).orElseThrow();
            pipes.endAt(spot).ifPresentOrElse(end -> join(node, end), () -> editor.cut(spot, node));
        }
    }
}

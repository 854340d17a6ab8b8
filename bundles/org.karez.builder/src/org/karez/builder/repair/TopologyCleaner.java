package org.karez.builder.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildStep;
import org.karez.gis.NetworkEditor;
import org.karez.gis.PipeIndex;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.locationtech.jts.index.strtree.STRtree;

/** Joins all that lies within the snap tolerance, and drops duplicate pipes. Lines that merely cross stay apart. */
public final class TopologyCleaner {
    /**
     * Lines that need a wider tolerance than this, in metres, are drawn so roughly that one may well pass over a
     * surveyed node by chance. Such a node, if it has its pipes already, is then a tee only where it lies exactly on a
     * main.
     */
    private static final double ROUGH_DRAWING = 2;

    /** Pipes that differ in direction by less than about 15 degrees run side by side. */
    private static final double ALONGSIDE_SINE = 0.26;

    private static final int PROGRESS_STEP = 2000;

    private record Pair(Node one, Node other, double gap) {}

    private record Corner(Pipe pipe, Point before, Point after) {
        boolean runsWith(Corner other) {
            return Stream.of(before, after).anyMatch(point -> point.equals(other.before) || point.equals(other.after));
        }
    }

    private final Joiner joiner;
    private final NetworkEditor editor;
    private final Network network;

    public TopologyCleaner(Joiner joiner) {
        this.joiner = joiner;
        editor = joiner.editor;
        network = joiner.network;
    }

    /** The progress may throw to cancel, which leaves the work half done. */
    public void run(DoubleConsumer progress) {
        joinEnds(share -> progress.accept(0.3 * share));
        dropDuplicates();
        joinTees(share -> progress.accept(0.3 + 0.5 * share));
        joinSharedVertices();
        progress.accept(0.9);
        dropDuplicates();
    }

    private List<Node> placedNodes() {
        return network.getNodes().stream()
                .filter(node -> node.getPosition() != null && !editor.isRemoved(node))
                .toList();
    }

    /** The narrowest gaps are closed first, so that a very short pipe keeps its place between two others. */
    private void joinEnds(DoubleConsumer progress) {
        Map<Node, Node> mergedInto = new HashMap<>();
        List<Pair> pairs = nearPairs(progress);
        for (Pair pair : pairs) {
            Node one = survivor(pair.one, mergedInto);
            Node other = survivor(pair.other, mergedInto);
            if (!one.equals(other)
                    && joiner.pipes.distance(one.getPosition(), other.getPosition()) <= joiner.tolerance
                    && !(joiner.isSurveyed(one) && joiner.isSurveyed(other))
                    && !joiner.isClose(one, other)
                    && !(pair.gap > joiner.exact && passesBy(one, other))) {
                Node kept = joiner.join(one, other);
                joiner.log.note(BuildStep.ENDS_JOINED, kept.getId());
                Stream.of(one, other).filter(editor::isRemoved).forEach(old -> mergedInto.put(old, kept));
            }
        }
    }

    private static Node survivor(Node node, Map<Node, Node> mergedInto) {
        Node now = node;
        while (mergedInto.containsKey(now)) {
            now = mergedInto.get(now);
        }
        return now;
    }

    private List<Pair> nearPairs(DoubleConsumer progress) {
        List<Node> nodes = placedNodes();
        STRtree tree = new STRtree();
        IntStream.range(0, nodes.size())
                .forEach(i ->
                        tree.insert(joiner.pipes.boxAround(List.of(nodes.get(i).getPosition()), 0), i));
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (i % PROGRESS_STEP == 0) {
                progress.accept((double) i / nodes.size());
            }
            Node node = nodes.get(i);
            List<?> near = tree.query(joiner.pipes.boxAround(List.of(node.getPosition()), joiner.tolerance));
            Tolerances.requireLocal(near.size(), node);
            for (Object found : near) {
                Node other = nodes.get((Integer) found);
                double gap = joiner.pipes.distance(node.getPosition(), other.getPosition());
                if ((Integer) found > i && gap <= joiner.tolerance) {
                    pairs.add(new Pair(node, other, gap));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::gap));
        return pairs;
    }

    /** Whether two nodes are each in the middle of a main, and those run side by side. */
    private boolean passesBy(Node one, Node other) {
        return isInMain(other)
                && editor.linksAt(other).stream()
                        .allMatch(link -> passesBy(one, other.getPosition(), leaving(link, other)));
    }

    private boolean passesBy(Node node, Point from, Point to) {
        return isInMain(node)
                && editor.linksAt(node).stream()
                        .map(link -> leaving(link, node))
                        .allMatch(next -> {
                            Point own = node.getPosition();
                            double cross = (next.x() - own.x()) * (to.y() - from.y())
                                    - (next.y() - own.y()) * (to.x() - from.x());
                            return Math.abs(cross) < ALONGSIDE_SINE * own.distanceTo(next) * from.distanceTo(to);
                        });
    }

    /** Whether a node has two links, which leave it in opposite directions. */
    private boolean isInMain(Node node) {
        List<Point> next =
                editor.linksAt(node).stream().map(link -> leaving(link, node)).toList();
        Point own = node.getPosition();
        return next.size() == 2
                && (next.getFirst().x() - own.x()) * (next.getLast().x() - own.x())
                                + (next.getFirst().y() - own.y())
                                        * (next.getLast().y() - own.y())
                        < 0;
    }

    /** The first point of a link after one of its ends. */
    private static Point leaving(Link link, Node end) {
        List<Point> path = Links.path(link);
        return path.isEmpty() ? end.getPosition() : path.get(link.getFrom().equals(end) ? 1 : path.size() - 2);
    }

    private void joinTees(DoubleConsumer progress) {
        List<Node> nodes = placedNodes();
        for (int i = 0; i < nodes.size(); i++) {
            if (i % PROGRESS_STEP == 0) {
                progress.accept((double) i / nodes.size());
            }
            joinToMains(nodes.get(i));
        }
    }

    /** A node joins the nearest main, and any other that it lies exactly on. */
    private void joinToMains(Node node) {
        List<PipeIndex.Spot> spots = mainsNear(node, joiner.tolerance);
        for (int left = spots.size(); left > 0 && !spots.isEmpty(); left--) {
            joiner.connect(node, spots.getFirst());
            if (spots.size() > 1
                    && spots.get(1).gap() > joiner.exact
                    && spots.getFirst().gap() > joiner.exact) {
                mainsNear(node, joiner.tolerance).stream().findFirst().ifPresent(other -> {
                    joiner.log.note(
                            BuildStep.ENDS_DOUBTFUL,
                            node.getId() + " (" + other.pipe().getId() + ")");
                    Link link = editor.linksAt(node).getFirst();
                    (link.getFrom().equals(node) ? Assumption.START_NODE : Assumption.END_NODE).mark(link, network, "");
                });
            }
            spots = spots.size() > 1 ? mainsNear(node, joiner.exact) : List.of();
        }
    }

    private List<PipeIndex.Spot> mainsNear(Node node, double distance) {
        if (editor.isRemoved(node)) {
            return List.of();
        }
        boolean settled = joiner.isSurveyed(node)
                && !editor.linksAt(node).isEmpty()
                && joiner.tolerance > Joiner.onMap(ROUGH_DRAWING, network);
        return joiner.spotsNear(node, settled ? joiner.exact : distance).stream()
                .filter(spot -> !(joiner.isSurveyed(node) && liesAtSurveyedEnd(spot)))
                .filter(spot -> {
                    List<Point> path = Links.path(spot.pipe());
                    return !passesBy(node, path.get(spot.segment()), path.get(spot.segment() + 1));
                })
                .toList();
    }

    /** Two surveyed nodes in one place are there for a reason, such as a pump between them. */
    private boolean liesAtSurveyedEnd(PipeIndex.Spot spot) {
        return Stream.of(spot.pipe().getFrom(), spot.pipe().getTo())
                .anyMatch(end -> joiner.isSurveyed(end)
                        && joiner.pipes.distance(end.getPosition(), spot.foot()) <= joiner.exact);
    }

    private void joinSharedVertices() {
        Map<Point, List<Corner>> corners = new LinkedHashMap<>();
        double grain = network.getMap().getUnits() == MapUnits.DEGREES ? 1e7 : 1e3;
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            List<Point> path = editor.isRemoved(pipe) ? List.of() : Links.path(pipe);
            for (int i = 1; i < path.size() - 1; i++) {
                Point place = new Point(
                        Math.rint(path.get(i).x() * grain) / grain,
                        Math.rint(path.get(i).y() * grain) / grain);
                corners.computeIfAbsent(place, absent -> new ArrayList<>(1))
                        .add(new Corner(pipe, path.get(i - 1), path.get(i + 1)));
            }
        }
        corners.forEach((place, here) -> {
            if (here.stream()
                    .skip(1)
                    .anyMatch(other -> !other.pipe.equals(here.getFirst().pipe) && !other.runsWith(here.getFirst()))) {
                joinAll(place);
            }
        });
    }

    private void joinAll(Point place) {
        double reach = Joiner.onMap(Joiner.EXACT_METRES, network);
        List<PipeIndex.Spot> spots = joiner.pipes.near(place, reach, pipe -> !editor.isRemoved(pipe));
        if (spots.size() > 1) {
            joiner.log.note(
                    BuildStep.SHARED_VERTICES,
                    spots.stream().map(spot -> spot.pipe().getId()).collect(Collectors.joining(" + ")));
            spots.stream()
                    .skip(1)
                    .forEach(other -> joiner.joinAt(place, spots.getFirst().pipe(), other.pipe()));
        }
    }

    private void dropDuplicates() {
        for (SameRoutes.Pair pair : SameRoutes.find(joiner)) {
            if (pair.isDuplicate(editor)) {
                joiner.log.note(
                        BuildStep.DUPLICATES,
                        pair.later().getId() + " (" + pair.earlier().getId() + ")");
                editor.remove(pair.later());
            }
        }
    }
}

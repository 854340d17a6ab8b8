package org.karez.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/** Finds what is at a position on the screen, or within an outline. */
public record Picker(Scene scene, Viewport view) {
    private static final double REACH = 7;
    private static final double SYMBOL_REACH = 12;

    /** A point on a link, and the segment of its path that it is on, from zero. */
    public record Spot(Link link, int segment, Point place) {}

    /** A node wins over a link, unless the link's symbol is nearer. */
    public Optional<Element> elementAt(double x, double y) {
        Point cursor = new Point(x, y);
        Optional<Node> node = nodeAt(x, y);
        double nearest = node.map(found -> view.toScreen(found.getPosition()).distanceTo(cursor))
                .orElse(SYMBOL_REACH);
        Element best = node.orElse(null);
        for (int link : scene.linksNear(around(x, y))) {
            SymbolPlacement middle = scene.links[link] instanceof Pipe ? null : scene.middle(view, link);
            if (middle != null && new Point(middle.x(), middle.y()).distanceTo(cursor) < nearest) {
                nearest = new Point(middle.x(), middle.y()).distanceTo(cursor);
                best = scene.links[link];
            }
        }
        return Optional.ofNullable(best).or(() -> spotAt(x, y).map(Spot::link));
    }

    public Optional<Node> nodeAt(double x, double y) {
        ToDoubleFunction<Node> distance =
                node -> view.toScreen(node.getPosition()).distanceTo(new Point(x, y))
                        / (node instanceof Junction ? REACH : SYMBOL_REACH);
        return IntStream.of(scene.nodesIn(around(x, y)))
                .mapToObj(node -> scene.nodes[node])
                .filter(node -> distance.applyAsDouble(node) <= 1)
                .min(Comparator.comparingDouble(distance));
    }

    public Optional<Spot> spotAt(double x, double y) {
        return spotAt(x, y, link -> true);
    }

    public Optional<Spot> spotAt(double x, double y, Predicate<Link> wanted) {
        Point cursor = new Point(x, y);
        double nearest = REACH - 1;
        Spot best = null;
        for (int link : scene.linksNear(around(x, y))) {
            for (int at = scene.start[link] + 2; at < scene.start[link + 1]; at += 2) {
                Point foot = cursor.nearestOn(scene.onScreen(view, at - 2), scene.onScreen(view, at));
                if (foot.distanceTo(cursor) < nearest && wanted.test(scene.links[link])) {
                    nearest = foot.distanceTo(cursor);
                    best = new Spot(
                            scene.links[link],
                            (at - scene.start[link]) / 2 - 1,
                            view.tidy(view.toMap(foot.x(), foot.y())));
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Box around(double x, double y) {
        return Box.between(
                view.toMap(x - SYMBOL_REACH, y - SYMBOL_REACH), view.toMap(x + SYMBOL_REACH, y + SYMBOL_REACH));
    }

    /** The nodes and labels in a polygon of the map, and the links whose ends both are. */
    public List<EObject> within(List<Point> outline, List<MapLabel> labels) {
        double[] corners = outline.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
        Box box = Box.around(outline).orElseThrow();
        List<EObject> found = new ArrayList<>();
        for (int node : scene.nodesIn(box)) {
            if (encloses(corners, scene.places, 2 * node)) {
                found.add(scene.nodes[node]);
            }
        }
        for (int link : scene.linksNear(box)) {
            if (encloses(corners, scene.points, scene.start[link])
                    && encloses(corners, scene.points, scene.start[link + 1] - 2)) {
                found.add(scene.links[link]);
            }
        }
        labels.stream()
                .filter(label -> label.getPosition() != null
                        && encloses(
                                corners,
                                new double[] {
                                    label.getPosition().x(), label.getPosition().y()
                                },
                                0))
                .forEach(found::add);
        return found;
    }

    /** Whether a point is in a polygon, by the number of edges that a ray to the right crosses. */
    private static boolean encloses(double[] corners, double[] points, int at) {
        double x = points[at];
        double y = points[at + 1];
        boolean inside = false;
        for (int i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
            inside ^= (corners[i + 1] > y) != (corners[j + 1] > y)
                    && x - corners[i]
                            < (corners[j] - corners[i]) * (y - corners[i + 1]) / (corners[j + 1] - corners[i + 1]);
        }
        return inside;
    }
}

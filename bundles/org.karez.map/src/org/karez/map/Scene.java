package org.karez.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/**
 * The geometry of a network in flat arrays. Scanning them takes little of a frame's time, so there is no spatial index.
 */
public final class Scene {
    /** The properties whose change requires a new scene. */
    public static final List<EStructuralFeature> DEPENDS_ON = List.of(
            Literals.NETWORK__NODES,
            Literals.NETWORK__LINKS,
            Literals.NETWORK_MAP__LABELS,
            Literals.MAP_LABEL__POSITION,
            Literals.NODE__POSITION,
            Literals.NODE__SOURCE,
            Literals.JUNCTION__EMITTER_COEFFICIENT,
            Literals.LINK__FROM,
            Literals.LINK__TO,
            Literals.LINK__VERTICES,
            Literals.PIPE__STATUS,
            Literals.PIPE__ISOLATION_VALVES,
            Literals.JUNCTION__HYDRANT,
            Literals.LINK__CUSTOMERS,
            Literals.NETWORK__UNALLOCATED_CUSTOMERS,
            Literals.NETWORK__SELECTION_SETS,
            Literals.SELECTION_SET__MEMBERS,
            Literals.SELECTION_SET__NAME,
            Literals.SELECTION_SET__COLOUR,
            Literals.ELEMENT__COMPONENTS);

    private static final int FEW = 12;

    /** A label further from the network than this share of its size is a stray one. */
    private static final double LABEL_MARGIN = 0.25;

    final Node[] nodes;
    final Link[] links;

    /** Each node's x and y; NaN for one that is not on the map. */
    final double[] places;

    /** The x and y of all links' points. */
    final double[] points;

    /** Where each link begins in the points, and where the last ends. */
    final int[] start;

    /** The nodes and the links that have a symbol. */
    final BitSet nodeSymbols = new BitSet();

    final BitSet linkSymbols;

    /** Each link's left, bottom, right and top. */
    private final double[] boxes;

    private final LinkPaths routes;
    private final Box extent;
    private final Box printedExtent;
    private final double usualSpan;

    /** The numbers of the nodes that are on the map; null until they are needed. */
    private volatile int[] allNodes;

    /** The links near the last box that was asked for, as each layer of a frame asks for the same. */
    private volatile Map.Entry<Box, int[]> lastSearch;

    public Scene(Network network) {
        this(network, null, new Object[0], false);
    }

    /** The scene after an edit that changed some objects, besides adding and removing others. */
    public Scene after(Network network, Collection<? extends EObject> changed) {
        return changed.size() > FEW ? new Scene(network) : new Scene(network, this, changed.toArray(), false);
    }

    /**
     * The scene after an edit that only moved nodes. It takes over the link paths of this one, which must not be drawn
     * again.
     */
    public Scene afterMoving(Network network, Collection<? extends EObject> moved) {
        return moved.size() <= FEW && routes.follow(moved.toArray())
                ? new Scene(network, this, moved.toArray(), true)
                : after(network, moved);
    }

    private Scene(Network network, Scene before, Object[] touched, boolean pathsHold) {
        LinkPaths earlier = before == null ? null : before.routes;
        routes = pathsHold || (earlier != null && earlier.holdFor(network, touched))
                ? earlier
                : new LinkPaths(network, earlier, touched);
        links = routes.links;
        points = routes.points;
        start = routes.start;
        boxes = routes.boxes;
        linkSymbols = routes.symbols;
        nodes = network.getNodes().toArray(new Node[0]);
        places = new double[2 * nodes.length];
        double[] all = new double[4];
        clear(all, 0);
        PreviousIndexes previousIndexes = new PreviousIndexes(before == null ? new Node[0] : before.nodes, touched);
        int node = 0;
        while (node < nodes.length) {
            int old = previousIndexes.find(nodes[node]);
            if (old < 0) {
                locate(node++);
            } else {
                int first = node;
                int count = 1 + previousIndexes.skipUnchanged(nodes, node + 1, before.nodes.length);
                System.arraycopy(before.places, 2 * old, places, 2 * first, 2 * count);
                before.nodeSymbols.get(old, old + count).stream().forEach(place -> nodeSymbols.set(first + place));
                node += count;
            }
        }
        widenToElements(all);
        double[] printed = all.clone();
        double margin = LABEL_MARGIN * Math.max(all[2] - all[0], all[3] - all[1]);
        Box near = new Box(all[0] - margin, all[1] - margin, all[2] + margin, all[3] + margin);
        for (MapLabel label : network.getMap().getLabels()) {
            Point at = label.getPosition();
            if (at != null) {
                widen(all, 0, at.x(), at.y());
                if (!(margin > 0) || near.contains(at.x(), at.y())) {
                    widen(printed, 0, at.x(), at.y());
                }
            }
        }
        extent = boxOf(all);
        printedExtent = boxOf(printed);
        usualSpan = routes.equals(earlier)
                ? before.usualSpan
                : Links.usualSpan(network).orElse(Double.POSITIVE_INFINITY);
    }

    private void widenToElements(double[] box) {
        for (int at = 0; at < places.length; at += 2) {
            widen(box, 0, places[at], places[at + 1]);
        }
        for (int link = 0; link < links.length; link++) {
            for (int at = start[link] + 2; at < start[link + 1] - 2; at += 2) {
                widen(box, 0, points[at], points[at + 1]);
            }
        }
    }

    private static Box boxOf(double[] sides) {
        return sides[0] <= sides[2] ? new Box(sides[0], sides[1], sides[2], sides[3]) : null;
    }

    private void locate(int node) {
        Point place = nodes[node].getPosition();
        places[2 * node] = place == null ? Double.NaN : place.x();
        places[2 * node + 1] = place == null ? Double.NaN : place.y();
        if (!(nodes[node] instanceof Junction junction)
                || !Components.on(junction).isEmpty()
                || junction.getSource() != null
                || junction.getEmitterCoefficient() > 0) {
            nodeSymbols.set(node);
        }
    }

    /** Makes four numbers of an array a box that holds nothing. */
    static void clear(double[] boxes, int at) {
        Arrays.fill(boxes, at, at + 2, Double.MAX_VALUE);
        Arrays.fill(boxes, at + 2, at + 4, -Double.MAX_VALUE);
    }

    /** Extends a box to hold a point. A coordinate of NaN is ignored. */
    static void widen(double[] boxes, int at, double x, double y) {
        boxes[at] = x < boxes[at] ? x : boxes[at];
        boxes[at + 1] = y < boxes[at + 1] ? y : boxes[at + 1];
        boxes[at + 2] = x > boxes[at + 2] ? x : boxes[at + 2];
        boxes[at + 3] = y > boxes[at + 3] ? y : boxes[at + 3];
    }

    /** Empty if nothing is on the map. */
    public Optional<Box> extent() {
        return Optional.ofNullable(extent);
    }

    /** The extent without stray labels, which would leave a printed network small and off centre. */
    public Optional<Box> printedExtent() {
        return Optional.ofNullable(printedExtent);
    }

    public List<Node> nodes() {
        return Arrays.asList(nodes);
    }

    public List<Link> links() {
        return Arrays.asList(links);
    }

    /** The usual distance between the ends of a link, in points. */
    public double spacing(Viewport view) {
        return usualSpan * view.scale();
    }

    /** The numbers of the nodes in a box. The array must not be changed. */
    int[] nodesIn(Box box) {
        if (!holdsAll(box)) {
            return searchNodes(box);
        }
        int[] all = allNodes;
        if (all == null) {
            all = searchNodes(box);
            allNodes = all;
        }
        return all;
    }

    private boolean holdsAll(Box box) {
        return extent != null && box.contains(extent);
    }

    private int[] searchNodes(Box box) {
        int[] found = new int[nodes.length];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            if (box.contains(places[2 * i], places[2 * i + 1])) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The numbers of the links that may pass through a box. The array must not be changed. */
    int[] linksNear(Box box) {
        if (!holdsAll(box)) {
            Map.Entry<Box, int[]> last = lastSearch;
            if (last == null || !last.getKey().equals(box)) {
                last = Map.entry(box, searchLinks(box));
                lastSearch = last;
            }
            return last.getValue();
        }
        int[] all = routes.onMap;
        if (all == null) {
            all = searchLinks(box);
            routes.onMap = all;
        }
        return all;
    }

    private int[] searchLinks(Box box) {
        int[] found = new int[links.length];
        int count = 0;
        for (int i = 0, at = 0; i < links.length; i++, at += 4) {
            if (boxes[at] <= box.right()
                    && boxes[at + 2] >= box.left()
                    && boxes[at + 1] <= box.top()
                    && boxes[at + 3] >= box.bottom()) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The larger side of a link's box, in points. */
    double size(Viewport view, int link) {
        return view.scale()
                * Math.max(boxes[4 * link + 2] - boxes[4 * link], boxes[4 * link + 3] - boxes[4 * link + 1]);
    }

    Point onScreen(Viewport view, int at) {
        return new Point(view.screenX(points[at]), view.screenY(points[at + 1]));
    }

    /** The point half-way along a link on the screen, with the direction there and the whole length. */
    SymbolPlacement middle(Viewport view, int link) {
        double length = 0;
        for (int at = start[link] + 2; at < start[link + 1]; at += 2) {
            length += stride(view, at);
        }
        double left = length / 2;
        int at = start[link] + 2;
        for (; at < start[link + 1] - 2 && left > stride(view, at); at += 2) {
            left -= stride(view, at);
        }
        Point from = onScreen(view, at - 2);
        Point to = onScreen(view, at);
        double stride = stride(view, at);
        return stride == 0
                ? new SymbolPlacement(from.x(), from.y(), 1, 0, length)
                : new SymbolPlacement(
                        from.x() + (to.x() - from.x()) * left / stride,
                        from.y() + (to.y() - from.y()) * left / stride,
                        (to.x() - from.x()) / stride,
                        (to.y() - from.y()) / stride,
                        length);
    }

    private double stride(Viewport view, int at) {
        double across = (points[at] - points[at - 2]) * view.aspect();
        double up = points[at + 1] - points[at - 1];
        return Math.sqrt(across * across + up * up) * view.scale();
    }

    /** Whether no node lies within a box. */
    public boolean isBlank(Box box) {
        return nodesIn(box).length == 0;
    }

    /** Whether the whole network has gone from where it was, as when it is reprojected or that is undone. */
    public boolean hasLeft(Optional<Box> before) {
        return nodes.length > 2
                && before.flatMap(then -> extent().filter(now -> !now.contains(
                                        then.centre().x(), then.centre().y())
                                && !then.contains(now.centre().x(), now.centre().y())))
                        .isPresent();
    }
}

package org.karez.map;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.karez.model.Junction;
import org.karez.model.fitting.Components;

/** Draws the links, nodes and symbols of one frame. Where the network is crowded, everything is drawn smaller. */
public final class NetworkPainter {
    private static final double MARGIN = 30;

    /** In points. The dots of its two nodes cover a link that is shorter than this. */
    private static final double COVERED = 2.5;

    /** A link that is drawn this many times wider than usual is not hidden by the dots of its nodes. */
    private static final double PROMINENT = 1.75;

    /** The minimum radius of a junction that breaks a service limit, where there is room for it. */
    private static final double ALARM_RADIUS = 3;

    private final Surface surface;
    private final MapFrame frame;
    private final Scene scene;
    private final Viewport view;
    private final MapAppearance appearance;
    private final int[] nodes;
    private final int[] links;
    private final double spacing;
    private boolean overContours;

    public NetworkPainter(Surface surface, MapFrame frame) {
        this.surface = surface;
        this.frame = frame;
        scene = frame.scene();
        view = frame.view();
        appearance = frame.look();
        nodes = scene.nodesIn(view.box(MARGIN));
        links = scene.linksNear(view.box(MARGIN));

        // Many short links may be crowded in one place, and a few long ones may have the window to themselves.
        spacing = Math.min(
                2 * scene.spacing(view), Math.sqrt((double) view.width() * view.height() / (links.length + 1)));
    }

    /** Links are drawn thin and dark, so that they are not taken for contours. */
    void paintNetworkOverContours() {
        overContours = true;
        paintNetwork();
    }

    public void paintNetwork() {
        double width = appearance.whole(MapStyle.LINK_SIZE) * Math.clamp(spacing / 14, 0.45, 1);
        double radius = (appearance.whole(MapStyle.NODE_SIZE) + 2) / 2.0 * Math.clamp(spacing / 42, 0.3, 1);
        boolean crowded = spacing < 6;
        if (!crowded) {
            paintSelection(width + 6, radius + 5, Raster.mix(appearance.ground(), appearance.selected(), 170));
        }
        paintLinks(Math.clamp(overContours ? 0.5 * width : width, 0.5, 20));
        boolean symbols = appearance.reaches(MapStyle.SYMBOL_ZOOM, frame.zoom());
        Symbols drawer = new Symbols(surface, appearance, Math.clamp(spacing / 40, 0.7, 1));
        if (frame.flows().length > 0
                && appearance.whole(MapStyle.ARROW_STYLE) > 0
                && appearance.reaches(MapStyle.ARROW_ZOOM, frame.zoom())) {
            paintArrows(drawer);
        }
        paintJunctions(Math.min(radius, 16));
        if (crowded) {
            // A halo would be hidden under the neighbouring elements.
            paintSelection(1, 0, appearance.selected());
        }
        for (int link : symbols ? links : new int[0]) {
            if (scene.linkSymbols.get(link)) {
                drawer.link(scene.links[link], scene.middle(view, link), linkColour(link));
            }
        }
        for (int node : nodes) {
            if (scene.nodeSymbols.get(node)
                    && (spacing >= 8
                            || !(scene.nodes[node] instanceof Junction)
                            || !Components.on(scene.nodes[node]).isEmpty())) {
                drawer.node(
                        scene.nodes[node],
                        SymbolPlacement.upright(x(node), y(node)),
                        frame.nodes().isEmpty() ? appearance.link() : nodeColour(node),
                        symbols);
            }
        }
    }

    /** Wide bands along the links. The function gives each link's colour, or -1 for no band. */
    void paintBands(IntUnaryOperator colours) {
        double width = Math.clamp(0.6 * spacing, 3, 18);
        for (int link : links) {
            int colour = colours.applyAsInt(link);
            if (colour >= 0) {
                trace(link, width, colour);
                for (int end : new int[] {scene.start[link], scene.start[link + 1] - 2}) {
                    surface.disc(
                            view.screenX(scene.points[end]), view.screenY(scene.points[end + 1]), width / 2, colour);
                }
            }
        }
    }

    /** Only the links, in one colour, for an overview. */
    public void paintOutline() {

        int colour = appearance.link();
        IntStream.of(links).forEach(link -> trace(link, links.length > 5000 ? 0.4 : 1, colour));
    }

    private void paintSelection(double width, double radius, int colour) {
        SelectionMask marks = frame.selection();
        boolean allNodes = marks.nodes().cardinality() == scene.nodes.length;
        for (int link : marks.links().isEmpty() ? new int[0] : links) {
            if (marks.links().get(link) && !(allNodes && scene.size(view, link) < COVERED)) {
                trace(link, width, colour);
            }
        }
        for (int node : marks.nodes().isEmpty() ? new int[0] : nodes) {
            if (marks.nodes().get(node) && scene.nodeSymbols.get(node) && !(scene.nodes[node] instanceof Junction)) {
                surface.disc(x(node), y(node), 16, colour);
            } else if (marks.nodes().get(node)) {
                spot(node, radius, colour);
            }
        }
    }

    private void spot(int node, double radius, int colour) {
        if (radius < 1.3) {
            surface.dot(x(node), y(node), colour);
        } else {
            surface.disc(x(node), y(node), radius, colour);
        }
    }

    private void paintLinks(double width) {
        int[] ordered = blanksFirst(uncoveredLinks(), frame.links());
        for (int pass = appearance.isOn(MapStyle.LINK_BORDERS) && spacing > 8 ? 0 : 1; pass < 2; pass++) {
            for (int link : ordered) {

                double own = width * frame.links().weight(link);
                trace(link, pass == 0 ? own + 1.6 : own, pass == 0 ? appearance.ink() : linkColour(link));
            }
        }
    }

    /** The links in view, without those so short that the dots of their two nodes cover them. */
    private int[] uncoveredLinks() {
        if (!appearance.isOn(MapStyle.SHOW_JUNCTIONS) || frame.nodes().isEmpty()) {
            return links;
        }
        ElementShading shading = frame.links();
        int[] kept = new int[links.length];
        int count = 0;
        for (int link : links) {
            if (scene.size(view, link) >= COVERED || shading.weight(link) >= PROMINENT) {
                kept[count++] = link;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private void trace(int link, double width, int colour) {
        int at = scene.start[link];
        double x = view.screenX(scene.points[at]);
        double y = view.screenY(scene.points[at + 1]);
        int last = scene.start[link + 1] - 2;
        for (at += 2; at <= last; at += 2) {
            double nextX = view.screenX(scene.points[at]);
            double nextY = view.screenY(scene.points[at + 1]);
            if (at == last || Math.abs(nextX - x) + Math.abs(nextY - y) > 1) {
                surface.line(x, y, nextX, nextY, width, colour);
                if (width > 2.2 && at < last) {
                    surface.disc(nextX, nextY, width / 2, colour);
                }
                x = nextX;
                y = nextY;
            }
        }
    }

    private void paintJunctions(double radius) {
        boolean shaded = !frame.nodes().isEmpty();
        if (!appearance.isOn(MapStyle.SHOW_JUNCTIONS) || (spacing < 6 && !shaded && links.length > nodes.length / 2)) {
            return;
        }

        boolean borders = appearance.isOn(MapStyle.NODE_BORDERS) && radius > 2.4;
        int border = shaded ? Raster.mix(appearance.ground(), appearance.ink(), 200) : appearance.ground();
        for (int node : blanksFirst(nodes, frame.nodes())) {
            double own = radius * frame.nodes().weight(node);
            if (frame.nodes().classOf(node) == ElementShading.CUT_OFF) {
                cross(surface, x(node), y(node), Math.max(radius, 2.2), appearance);
                continue;
            }
            if (spacing > 2 && shaded && LimitLegends.isAlarming(nodeColour(node))) {
                own = Math.max(own, Math.min(ALARM_RADIUS, spacing / 2));
            }
            if (borders) {
                surface.disc(x(node), y(node), own + 0.9, border);
            }
            spot(node, shaded && spacing > 5 ? Math.max(own, 1.6) : own, nodeColour(node));
        }
    }

    /** The drawing order: elements with no value first, so that they cover no others, and those in trouble last. */
    private static int[] blanksFirst(int[] indexes, ElementShading shading) {
        int[] colours = shading.legend().colours();
        // By class, from that of the elements that are cut off.
        int[] passes = new int[colours.length - ElementShading.CUT_OFF];
        passes[0] = 3;
        for (int i = 0; i < colours.length; i++) {
            passes[i - ElementShading.CUT_OFF] = LimitLegends.isAlarming(colours[i]) ? 2 : 1;
        }
        int[] next = new int[5];
        for (int index : indexes) {
            next[1 + passes[shading.classOf(index) - ElementShading.CUT_OFF]]++;
        }
        for (int pass = 1; pass < next.length; pass++) {
            next[pass] += next[pass - 1];
        }
        int[] ordered = new int[indexes.length];
        for (int index : indexes) {
            ordered[next[passes[shading.classOf(index) - ElementShading.CUT_OFF]]++] = index;
        }
        return ordered;
    }

    /** Draws the symbol of a node that is cut off. */
    public static void cross(Surface surface, double x, double y, double size, MapAppearance appearance) {
        surface.disc(x, y, size + 1, appearance.ground());
        surface.line(x - size, y - size, x + size, y + size, 0.45 * size, appearance.ink());
        surface.line(x - size, y + size, x + size, y - size, 0.45 * size, appearance.ink());
    }

    private void paintArrows(Symbols drawer) {
        double size = appearance.whole(MapStyle.ARROW_SIZE)
                + (appearance.isOn(MapStyle.LINKS_BY_VALUE) ? 1.5 : 0.5) * appearance.whole(MapStyle.LINK_SIZE);
        OccupancyGrid occupancy = new OccupancyGrid(view);
        for (int link : links) {
            float flow = frame.flows()[link];
            SymbolPlacement placement =
                    Math.abs(flow) > 1e-4 && scene.size(view, link) > 2 * size ? scene.middle(view, link) : null;
            if (placement != null
                    && placement.length() > 3 * size + 6
                    && occupancy.claim(placement.x() - 2 * size, placement.y() - 2 * size, 4 * size, 4 * size)) {
                SymbolPlacement along = flow > 0 ? placement : placement.reversed();
                drawer.arrow(scene.linkSymbols.get(link) ? along.ahead(12 + size) : along, size, linkColour(link));
            }
        }
    }

    private int linkColour(int link) {
        // Beside coloured nodes, the usual blue would be read as one of their classes.
        int plain = overContours ? appearance.ink() : frame.nodes().isEmpty() ? appearance.link() : appearance.blank();
        return frame.links().colour(link, plain, appearance.blank());
    }

    private int nodeColour(int node) {
        return frame.nodes().colour(node, appearance.node(), appearance.blank());
    }

    private double x(int node) {
        return view.screenX(scene.places[2 * node]);
    }

    private double y(int node) {
        return view.screenY(scene.places[2 * node + 1]);
    }
}

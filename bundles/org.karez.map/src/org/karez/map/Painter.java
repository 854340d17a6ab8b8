package org.karez.map;

import java.util.stream.IntStream;
import org.karez.model.Junction;
import org.karez.model.fitting.Components;

/** Draws the links, nodes and symbols of one frame. Where the network is crowded, everything is drawn smaller. */
public final class Painter {
    private static final double MARGIN = 30;

    private final Surface surface;
    private final Frame frame;
    private final Scene scene;
    private final Viewport view;
    private final Look look;
    private final int[] nodes;
    private final int[] links;
    private final double spacing;
    private boolean overContours;

    public Painter(Surface surface, Frame frame) {
        this.surface = surface;
        this.frame = frame;
        scene = frame.scene();
        view = frame.view();
        look = frame.look();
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
        double width = look.whole(MapStyle.LINK_SIZE) * Math.clamp(spacing / 14, 0.45, 1);
        double radius = (look.whole(MapStyle.NODE_SIZE) + 2) / 2.0 * Math.clamp(spacing / 42, 0.3, 1);
        boolean crowded = spacing < 6;
        if (!crowded) {
            paintSelection(width + 6, radius + 5, Raster.mix(look.ground(), look.selected(), 170));
        }
        paintLinks(Math.clamp(overContours ? 0.5 * width : width, 0.5, 20));
        boolean symbols = look.reaches(MapStyle.SYMBOL_ZOOM, frame.zoom());
        Symbols drawer = new Symbols(surface, look, Math.clamp(spacing / 40, 0.7, 1));
        if (frame.flows().length > 0
                && look.whole(MapStyle.ARROW_STYLE) > 0
                && look.reaches(MapStyle.ARROW_ZOOM, frame.zoom())) {
            paintArrows(drawer);
        }
        paintJunctions(Math.min(radius, 16));
        if (crowded) {
            // A halo would be hidden under the neighbouring elements.
            paintSelection(1, 0, look.selected());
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
                        Pose.upright(x(node), y(node)),
                        frame.nodes().isEmpty() ? look.link() : nodeColour(node),
                        symbols);
            }
        }
    }

    /** Only the links, in one colour, for an overview. */
    public void paintOutline() {

        int colour = look.link();
        IntStream.of(links).forEach(link -> trace(link, links.length > 5000 ? 0.4 : 1, colour));
    }

    private void paintSelection(double width, double radius, int colour) {
        Marks marks = frame.selection();
        for (int link : marks.links().isEmpty() ? new int[0] : links) {
            if (marks.links().get(link)) {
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
        int[] ordered = blanksFirst(links, frame.links());
        // The dots of its two nodes cover a link as short as this.
        double hidden = look.isOn(MapStyle.SHOW_JUNCTIONS) && !frame.nodes().isEmpty() ? 2.5 : 0;
        for (int pass = look.isOn(MapStyle.LINK_BORDERS) && spacing > 8 ? 0 : 1; pass < 2; pass++) {
            for (int link : ordered) {
                if (hidden > 0
                        && scene.size(view, link) < hidden
                        && frame.links().weight(link) <= 1) {
                    continue;
                }
                double own = width * frame.links().weight(link);
                trace(link, pass == 0 ? own + 1.6 : own, pass == 0 ? look.ink() : linkColour(link));
            }
        }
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
        if (!look.isOn(MapStyle.SHOW_JUNCTIONS) || (spacing < 6 && !shaded && links.length > nodes.length / 2)) {
            return;
        }

        boolean borders = look.isOn(MapStyle.NODE_BORDERS) && radius > 2.4;
        int border = shaded ? Raster.mix(look.ground(), look.ink(), 200) : look.ground();
        for (int node : blanksFirst(nodes, frame.nodes())) {
            double own = radius * frame.nodes().weight(node);
            if (frame.nodes().classOf(node) == Shading.CUT_OFF) {
                cross(surface, x(node), y(node), Math.max(radius, 2.2), look);
                continue;
            }
            if (borders) {
                surface.disc(x(node), y(node), own + 0.9, border);
            }
            spot(node, shaded && spacing > 5 ? Math.max(own, 1.6) : own, nodeColour(node));
        }
    }

    /** The drawing order: elements with no value first, so that they cover no others, and cut-off ones last. */
    private static int[] blanksFirst(int[] indexes, Shading shading) {
        int[] ordered = new int[indexes.length];
        int count = 0;
        for (int pass = 0; pass < 3; pass++) {
            for (int index : indexes) {
                int found = shading.classOf(index);
                if (pass == (found == Shading.BLANK ? 0 : found == Shading.CUT_OFF ? 2 : 1)) {
                    ordered[count++] = index;
                }
            }
        }
        return ordered;
    }

    /** Draws the symbol of a node that is cut off. */
    public static void cross(Surface surface, double x, double y, double size, Look look) {
        surface.disc(x, y, size + 1, look.ground());
        surface.line(x - size, y - size, x + size, y + size, 0.45 * size, look.ink());
        surface.line(x - size, y + size, x + size, y - size, 0.45 * size, look.ink());
    }

    private void paintArrows(Symbols drawer) {
        double size = look.whole(MapStyle.ARROW_SIZE)
                + (look.isOn(MapStyle.LINKS_BY_VALUE) ? 1.5 : 0.5) * look.whole(MapStyle.LINK_SIZE);
        Crowding crowding = new Crowding(view);
        for (int link : links) {
            float flow = frame.flows()[link];
            Pose pose = Math.abs(flow) > 1e-4 && scene.size(view, link) > 2 * size ? scene.middle(view, link) : null;
            if (pose != null
                    && pose.length() > 3 * size + 6
                    && crowding.claim(pose.x() - 2 * size, pose.y() - 2 * size, 4 * size, 4 * size)) {
                Pose along = flow > 0 ? pose : pose.reversed();
                drawer.arrow(scene.linkSymbols.get(link) ? along.ahead(12 + size) : along, size, linkColour(link));
            }
        }
    }

    private int linkColour(int link) {
        return frame.links().colour(link, overContours ? look.ink() : look.link(), look.blank());
    }

    private int nodeColour(int node) {
        return frame.nodes().colour(node, look.node(), look.blank());
    }

    private double x(int node) {
        return view.screenX(scene.places[2 * node]);
    }

    private double y(int node) {
        return view.screenY(scene.places[2 * node + 1]);
    }
}

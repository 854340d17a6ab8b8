package org.karez.map;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.topology.IsolationValves;

/** The isolation valves and the hydrants. They are left out while too many are in view to have room. */
public final class ValveLayer extends BuiltInLayer {
    /** The square points of the map that each valve or hydrant in view needs. */
    private static final double ROOM = 1200;

    /** With more links in view than this, looking for their valves would slow down the map. */
    private static final int MAXIMUM_LINKS = 20_000;

    /** In points. A valve at the end of a pipe is drawn this far from the node, to show which pipe it is on. */
    private static final double CLEARANCE = 10;

    private static final double[] VALVE = {-4.5, -3.6, 0, -0.4, 4.5, -3.6, 4.5, 3.6, 0, 0.4, -4.5, 3.6};
    private static final double[] HYDRANT = {
        -2.5, -3, -2.5, -7, -4.5, -7, -4.5, -10, -2.5, -10, -1.5, -13, 1.5, -13, 2.5, -10, 4.5, -10, 4.5, -7, 2.5, -7,
        2.5, -3
    };
    private static final int STUCK = 0xf0a020;
    private static final int HYDRANT_COLOUR = 0x9c27b0;

    /** Where a valve is drawn, given the path of its pipe on the screen. */
    public static Point placeOf(IsolationValve valve, List<Point> screenPath) {
        return Links.along(screenPath, shareOf(valve, screenPath));
    }

    private static double shareOf(IsolationValve valve, List<Point> path) {
        double margin = Math.min(CLEARANCE / Links.drawnLength(path), 0.3);
        return Math.clamp(valve.getPosition(), margin, 1 - margin);
    }

    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        Scene scene = content.frame().scene();
        Box inView = content.frame().view().box(CLEARANCE);
        int[] links = scene.linksNear(inView);
        if (links.length > MAXIMUM_LINKS) {
            return;
        }
        List<IsolationValve> valves = IntStream.of(links)
                .boxed()
                .flatMap(link -> IsolationValves.on(scene.links[link]).stream())
                .toList();
        List<Node> hydrants = IntStream.of(scene.nodesIn(inView))
                .mapToObj(node -> scene.nodes[node])
                .filter(node -> node instanceof Junction junction && junction.isHydrant())
                .toList();
        double fitting = (double) content.width() * content.height() / ROOM;
        if (valves.size() <= fitting) {
            valves.forEach(valve -> paint(graphics.surface, content, valve));
        }
        if (hydrants.size() <= fitting) {
            hydrants.stream()
                    .map(node -> content.toScreen(node.getPosition()))
                    .forEach(at -> graphics.surface.polygon(
                            SymbolPlacement.upright(at.x(), at.y()).place(1, HYDRANT), 0.3, HYDRANT_COLOUR));
        }
    }

    private static void paint(Surface surface, MapContent content, IsolationValve valve) {
        List<Point> path = content.screenPath(IsolationValves.pipeOf(valve));
        double length = Links.drawnLength(path);
        if (length == 0) {
            return;
        }
        double share = shareOf(valve, path);
        Point at = Links.along(path, share);
        Point ahead = Links.along(path, share + 1 / length);
        double angle = Math.atan2(ahead.y() - at.y(), ahead.x() - at.x());
        double[] corners = new SymbolPlacement(at.x(), at.y(), Math.cos(angle), Math.sin(angle), 0)
                .place(Math.clamp(length / 45, 0.55, 1), VALVE);
        surface.polygon(corners, 0.9, content.textColour());
        surface.polygon(
                corners,
                0,
                switch (IsolationValves.stateOf(valve)) {
                    case OPEN -> content.backgroundColour();
                    case CLOSED -> content.textColour();
                    case STUCK -> STUCK;
                });
    }
}

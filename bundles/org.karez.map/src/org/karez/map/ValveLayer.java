package org.karez.map;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.karez.io.text.Decimals;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Settings;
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

    /** The setting that lists the valves to close: on each line a share of a link's length, a blank and its ID. */
    private static final String TO_CLOSE = "VALVES_TO_CLOSE";

    private static final int TO_CLOSE_COLOUR = 0xffd400;

    /** The scene and the box that the valves and the hydrants were found in. A step of the clock changes neither. */
    private List<Object> searched = List.of();

    private List<IsolationValve> valves = List.of();
    private List<Node> hydrants = List.of();

    /** Has the map of a model mark a valve to close, which need not be one of the model's own. */
    public static void markToClose(Network network, Link link, double position) {
        Settings.set(
                network,
                TO_CLOSE,
                Settings.get(network, TO_CLOSE).map(others -> others + "\n").orElse("") + position + " "
                        + link.getId());
        LayerType.withId("org.karez.map.valves").orElseThrow().setVisible(network, true);
    }

    /** Where a valve is drawn, given the path of its pipe on the screen. */
    public static Point placeOf(IsolationValve valve, List<Point> screenPath) {
        return Links.along(screenPath, shareOf(valve.getPosition(), screenPath));
    }

    private static double shareOf(double position, List<Point> path) {
        double margin = Math.min(CLEARANCE / Links.drawnLength(path), 0.3);
        return Math.clamp(position, margin, 1 - margin);
    }

    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        Scene scene = content.frame().scene();
        Box inView = content.frame().view().box(CLEARANCE);

        int[] links = content.linksNearView();
        if (links.length > MAXIMUM_LINKS) {
            return;
        }
        if (!List.of(scene, inView).equals(searched)) {
            searched = List.of(scene, inView);
            valves = IntStream.of(links)
                    .boxed()
                    .flatMap(link -> IsolationValves.on(scene.links[link]).stream())
                    .toList();
            hydrants = IntStream.of(scene.nodesIn(inView))
                    .mapToObj(node -> scene.nodes[node])
                    .filter(node -> node instanceof Junction junction && junction.isHydrant())
                    .toList();
        }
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
        Settings.get(content.network(), TO_CLOSE).ifPresent(marks -> paintMarks(graphics.surface, content, marks));
    }

    private static void paintMarks(Surface surface, MapContent content, String marks) {
        Map<String, Link> links = Networks.byId(content.network().getLinks());
        marks.lines()
                .map(line -> line.split(" ", 2))
                .filter(words -> words.length == 2 && links.containsKey(words[1]))
                .forEach(words -> {
                    List<Point> path = content.screenPath(links.get(words[1]));
                    double position = Decimals.parse(words[0]);
                    if (Links.drawnLength(path) > 0 && !Double.isNaN(position)) {
                        double[] corners =
                                corners(path, position, content.frame().zoom() > 100 ? 1.6 : 0.7);
                        surface.polygon(corners, 1, content.textColour());
                        surface.polygon(corners, 0, TO_CLOSE_COLOUR);
                    }
                });
    }

    private static double[] corners(List<Point> path, double position, double size) {
        double share = shareOf(position, path);
        Point at = Links.along(path, share);
        Point ahead = Links.along(path, share + 1 / Links.drawnLength(path));
        double angle = Math.atan2(ahead.y() - at.y(), ahead.x() - at.x());
        return new SymbolPlacement(at.x(), at.y(), Math.cos(angle), Math.sin(angle), 0).place(size, VALVE);
    }

    private static void paint(Surface surface, MapContent content, IsolationValve valve) {
        List<Point> path = content.screenPath(IsolationValves.pipeOf(valve));
        double length = Links.drawnLength(path);
        if (length == 0) {
            return;
        }
        double[] corners = corners(path, valve.getPosition(), Math.clamp(length / 45, 0.55, 1));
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

package org.karez.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;

/** Chooses the IDs and values that there is room for beside nodes and links. */
final class Captions {
    private static final int MOST = 400;

    /** A text with its top left corner on the screen. */
    record Caption(String text, int x, int y, boolean ofLink) {}

    private final MapFrame frame;
    private final Function<Element, String> values;
    private final OccupancyGrid occupancy;
    private final List<Caption> captions = new ArrayList<>();
    private final double letterWidth;
    private final double lineHeight;

    /** The function gives an element's value as text, and an empty one for none. */
    Captions(MapFrame frame, Function<Element, String> values, double letterWidth, double lineHeight) {
        this.frame = frame;
        this.values = values;
        this.letterWidth = letterWidth;
        this.lineHeight = lineHeight;
        occupancy = new OccupancyGrid(frame.view());
    }

    /** Keeps captions away from a rectangle. */
    void avoid(double x, double y, double width, double height) {
        occupancy.claim(x, y, width, height);
    }

    /**
     * Tanks, reservoirs, pumps and valves come first. Junctions and pipes get no caption until few enough are in view.
     */
    List<Caption> choose() {
        MapAppearance appearance = frame.look();
        if (appearance.reaches(MapStyle.NOTATION_ZOOM, frame.zoom())) {
            int[] nodes = appearance.isOn(MapStyle.SHOW_NODE_IDS) || appearance.isOn(MapStyle.SHOW_NODE_VALUES)
                    ? frame.scene().nodesIn(frame.view().box(0))
                    : new int[0];
            int[] links = appearance.isOn(MapStyle.SHOW_LINK_IDS) || appearance.isOn(MapStyle.SHOW_LINK_VALUES)
                    ? frame.scene().linksNear(frame.view().box(0))
                    : new int[0];
            add(nodes, links, false);
            if (Math.max(nodes.length, links.length) < 4 * MOST) {
                add(nodes, links, true);
            }
        }
        return captions;
    }

    private void add(int[] nodes, int[] links, boolean common) {
        Scene scene = frame.scene();
        for (int node : nodes) {
            if ((common || scene.nodeSymbols.get(node)) && scene.nodes[node] instanceof Junction == common) {
                Point place = frame.view().toScreen(scene.nodes[node].getPosition());
                String text = text(scene.nodes[node], MapStyle.SHOW_NODE_IDS, MapStyle.SHOW_NODE_VALUES);
                add(text, place.x() + (common ? 5 : 12), place.y() - lineHeight - (common ? 2 : 4), false);
            }
        }
        for (int link : links) {
            SymbolPlacement placement =
                    (common || scene.linkSymbols.get(link)) && scene.links[link] instanceof Pipe == common
                            ? scene.middle(frame.view(), link)
                            : null;
            if (placement != null && (!common || placement.length() > 30)) {
                String text = text(scene.links[link], MapStyle.SHOW_LINK_IDS, MapStyle.SHOW_LINK_VALUES);
                // Beside the line, on its lower or its right side, and far enough for the whole text to clear it.
                double side = (Math.abs(placement.cos()) > 0.3 ? placement.cos() > 0 : placement.sin() < 0) ? 1 : -1;
                double half = text.length() * letterWidth / 2;
                double away = side
                        * ((common ? 4 : 11)
                                + half * Math.abs(placement.sin())
                                + lineHeight / 2 * Math.abs(placement.cos()));
                add(
                        text,
                        placement.x() - away * placement.sin() - half,
                        placement.y() + away * placement.cos() - lineHeight / 2,
                        true);
            }
        }
    }

    private String text(Element element, MapStyle id, MapStyle value) {
        String name = frame.look().isOn(id) ? Names.shortened(element.getId()) : "";
        String number = frame.look().isOn(value) ? values.apply(element) : "";
        return name.isEmpty() || number.isEmpty() ? name + number : name + ": " + number;
    }

    private void add(String text, double x, double y, boolean ofLink) {
        if (!text.isEmpty()
                && captions.size() < MOST
                && occupancy.claim(x, y, text.length() * letterWidth, lineHeight)) {
            captions.add(new Caption(text, (int) Math.round(x), (int) Math.round(y), ofLink));
        }
    }
}

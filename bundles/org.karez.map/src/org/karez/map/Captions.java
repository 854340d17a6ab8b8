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

    private final Frame frame;
    private final Function<Element, String> values;
    private final Crowding crowding;
    private final List<Caption> captions = new ArrayList<>();
    private final double letterWidth;
    private final double lineHeight;

    /** The function gives an element's value as text, and an empty one for none. */
    Captions(Frame frame, Function<Element, String> values, double letterWidth, double lineHeight) {
        this.frame = frame;
        this.values = values;
        this.letterWidth = letterWidth;
        this.lineHeight = lineHeight;
        crowding = new Crowding(frame.view());
    }

    /** Keeps captions away from a rectangle. */
    void avoid(double x, double y, double width, double height) {
        crowding.claim(x, y, width, height);
    }

    /**
     * Tanks, reservoirs, pumps and valves come first. Junctions and pipes get no caption until few enough are in view.
     */
    List<Caption> choose() {
        Look look = frame.look();
        if (look.reaches(MapStyle.NOTATION_ZOOM, frame.zoom())) {
            int[] nodes = look.isOn(MapStyle.SHOW_NODE_IDS) || look.isOn(MapStyle.SHOW_NODE_VALUES)
                    ? frame.scene().nodesIn(frame.view().box(0))
                    : new int[0];
            int[] links = look.isOn(MapStyle.SHOW_LINK_IDS) || look.isOn(MapStyle.SHOW_LINK_VALUES)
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
            Pose pose = (common || scene.linkSymbols.get(link)) && scene.links[link] instanceof Pipe == common
                    ? scene.middle(frame.view(), link)
                    : null;
            if (pose != null && (!common || pose.length() > 30)) {
                String text = text(scene.links[link], MapStyle.SHOW_LINK_IDS, MapStyle.SHOW_LINK_VALUES);
                // Beside the line, on its lower or its right side, and far enough for the whole text to clear it.
                double side = (Math.abs(pose.cos()) > 0.3 ? pose.cos() > 0 : pose.sin() < 0) ? 1 : -1;
                double half = text.length() * letterWidth / 2;
                double away = side
                        * ((common ? 4 : 11) + half * Math.abs(pose.sin()) + lineHeight / 2 * Math.abs(pose.cos()));
                add(text, pose.x() - away * pose.sin() - half, pose.y() + away * pose.cos() - lineHeight / 2, true);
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
                && crowding.claim(x, y, text.length() * letterWidth, lineHeight)) {
            captions.add(new Caption(text, (int) Math.round(x), (int) Math.round(y), ofLink));
        }
    }
}

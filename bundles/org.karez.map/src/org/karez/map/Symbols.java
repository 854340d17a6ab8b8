package org.karez.map;

import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;

/** The symbols of tanks, reservoirs, pumps, valves, emitters, sources and flow direction. Shapes point along x. */
final class Symbols {
    private static final double[] RESERVOIR = {-11, -7, 11, -7, 7, 7, -7, 7};
    private static final double[] TANK = {-8, -9, 8, -9, 8, 2, 2.2, 4, 2.2, 9, -2.2, 9, -2.2, 4, -8, 2};
    private static final double[] VALVE = {-8, -6, 0, -0.6, 8, -6, 8, 6, 0, 0.6, -8, 6};
    private static final double[] IMPELLER = {-3, -4.5, 5, 0, -3, 4.5};
    private static final double[] CHECK = {-5, -4.5, 3, -0.6, 3, -4.5, 4.4, -4.5, 4.4, 4.5, 3, 4.5, 3, 0.6, -5, 4.5};
    private static final double[] BAR = {-1.2, -5, 1.2, -5, 1.2, 5, -1.2, 5};
    private static final double[] SPRAY = {0, -4, 4, -11, -4, -11};
    private static final double[][] ARROWS = {
        {1, 0, -0.7, -0.95, -0.9, -0.7, 0.35, 0, -0.9, 0.7, -0.7, 0.95},
        {1, 0, -0.9, -0.85, -0.9, 0.85},
        {1.2, 0, -1.1, -0.95, -0.5, 0, -1.1, 0.95}
    };

    private final Surface surface;
    private final Look look;
    private final double size;

    Symbols(Surface surface, Look look, double size) {
        this.surface = surface;
        this.look = look;
        this.size = size;
    }

    /** Draws a node. With symbols off, a tank or a reservoir is a large dot. */
    void node(Node node, Pose pose, int colour, boolean symbols) {
        if (node instanceof Junction junction) {
            if (symbols && junction.getEmitterCoefficient() > 0 && look.isOn(MapStyle.SHOW_EMITTERS)) {
                surface.polygon(pose.place(size, SPRAY), 0, look.ink());
            }
        } else if (symbols && look.isOn(MapStyle.SHOW_TANKS)) {
            outlined(pose.place(size, node instanceof Tank ? TANK : RESERVOIR), colour);
            double half = (node instanceof Tank ? 6 : 7.5) * size;
            double water = pose.y() - (node instanceof Tank ? 5.5 : 3.5) * size;
            surface.line(pose.x() - half, water, pose.x() + half, water, 1.3, Raster.mix(colour, 0xffffff, 200));
        } else {
            surface.disc(pose.x(), pose.y(), 4.5 * size, colour);
        }
        if (symbols) {
            emblems(node, node instanceof Junction ? pose : pose.ahead(22 * size), colour);
        }
        if (symbols && node.getSource() != null && look.isOn(MapStyle.SHOW_SOURCES)) {
            double x = pose.x() - (node instanceof Junction ? 8 : 14) * size;
            double y = pose.y() - 9 * size;
            surface.disc(x, y, 5 * size, 0x2e9e5b);
            surface.line(x - 3 * size, y, x + 3 * size, y, 1.4, 0xffffff);
            surface.line(x, y - 3 * size, x, y + 3 * size, 1.4, 0xffffff);
        }
    }

    /** A link law's symbol takes the place of the valve's. Any other component's stands beside the link's own. */
    void link(Link link, Pose pose, int colour) {
        boolean plain = link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.OPEN;
        boolean replaced = plain || Components.has(link, ComponentType.Role.LINK_LAW);
        if (!replaced) {
            ownSign(link, pose, colour);
        }
        emblems(link, replaced ? pose : pose.ahead(22 * size), colour);
    }

    private void emblems(Element element, Pose first, int colour) {
        Pose pose = first;
        for (Component component : Components.on(element)) {
            Emblem.of(component).draw(surface, pose, size, look.ink(), Raster.mix(colour, look.ground(), 70));
            pose = pose.ahead(22 * size);
        }
    }

    private void ownSign(Link link, Pose pose, int colour) {
        if (link instanceof Pump) {
            if (look.isOn(MapStyle.SHOW_PUMPS)) {
                surface.disc(pose.x(), pose.y(), 8 * size + 1.1, look.ink());
                surface.disc(pose.x(), pose.y(), 8 * size, colour);
                surface.polygon(pose.place(size, IMPELLER), 0, 0xffffff);
            }
        } else if (look.isOn(MapStyle.SHOW_VALVES)) {
            if (link instanceof Valve) {
                outlined(pose.place(size, VALVE), colour);
            } else if (pose.length() > 12) {
                surface.polygon(
                        pose.place(size, ((Pipe) link).getStatus() == PipeStatus.CLOSED ? BAR : CHECK), 0, look.ink());
            }
        }
    }

    void arrow(Pose pose, double length, int colour) {
        surface.polygon(
                pose.place(length, ARROWS[Math.min(look.whole(MapStyle.ARROW_STYLE), ARROWS.length) - 1]), 0.2, colour);
    }

    private void outlined(double[] corners, int colour) {
        surface.polygon(corners, 1.1, look.ink());
        surface.polygon(corners, 0, colour);
    }
}

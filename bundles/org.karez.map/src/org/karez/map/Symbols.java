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
    private final MapAppearance appearance;
    private final double size;

    Symbols(Surface surface, MapAppearance appearance, double size) {
        this.surface = surface;
        this.appearance = appearance;
        this.size = size;
    }

    /** Draws a node. With symbols off, a tank or a reservoir is a large dot. */
    void node(Node node, SymbolPlacement placement, int colour, boolean symbols) {
        if (node instanceof Junction junction) {
            if (symbols && junction.getEmitterCoefficient() > 0 && appearance.isOn(MapStyle.SHOW_EMITTERS)) {
                surface.polygon(placement.place(size, SPRAY), 0, appearance.ink());
            }
        } else if (symbols && appearance.isOn(MapStyle.SHOW_TANKS)) {
            outlined(placement.place(size, node instanceof Tank ? TANK : RESERVOIR), colour);
            double half = (node instanceof Tank ? 6 : 7.5) * size;
            double water = placement.y() - (node instanceof Tank ? 5.5 : 3.5) * size;
            surface.line(
                    placement.x() - half, water, placement.x() + half, water, 1.3, Raster.mix(colour, 0xffffff, 200));
        } else {
            surface.disc(placement.x(), placement.y(), 4.5 * size, colour);
        }
        if (symbols) {
            emblems(node, node instanceof Junction ? placement : placement.ahead(22 * size), colour);
        }
        if (symbols && node.getSource() != null && appearance.isOn(MapStyle.SHOW_SOURCES)) {
            double x = placement.x() - (node instanceof Junction ? 8 : 14) * size;
            double y = placement.y() - 9 * size;
            surface.disc(x, y, 5 * size, 0x2e9e5b);
            surface.line(x - 3 * size, y, x + 3 * size, y, 1.4, 0xffffff);
            surface.line(x, y - 3 * size, x, y + 3 * size, 1.4, 0xffffff);
        }
    }

    /** A link law's symbol takes the place of the valve's. Any other component's stands beside the link's own. */
    void link(Link link, SymbolPlacement placement, int colour) {
        boolean plain = link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.OPEN;
        boolean replaced = plain || Components.has(link, ComponentType.Role.LINK_LAW);
        if (!replaced) {
            ownSign(link, placement, colour);
        }
        emblems(link, replaced ? placement : placement.ahead(22 * size), colour);
    }

    private void emblems(Element element, SymbolPlacement first, int colour) {
        SymbolPlacement placement = first;
        for (Component component : Components.on(element)) {
            ComponentSymbol.of(component)
                    .draw(surface, placement, size, appearance.ink(), Raster.mix(colour, appearance.ground(), 70));
            placement = placement.ahead(22 * size);
        }
    }

    private void ownSign(Link link, SymbolPlacement placement, int colour) {
        if (link instanceof Pump) {
            if (appearance.isOn(MapStyle.SHOW_PUMPS)) {
                surface.disc(placement.x(), placement.y(), 8 * size + 1.1, appearance.ink());
                surface.disc(placement.x(), placement.y(), 8 * size, colour);
                surface.polygon(placement.place(size, IMPELLER), 0, 0xffffff);
            }
        } else if (appearance.isOn(MapStyle.SHOW_VALVES)) {
            if (link instanceof Valve) {
                outlined(placement.place(size, VALVE), colour);
            } else if (placement.length() > 12) {
                surface.polygon(
                        placement.place(size, ((Pipe) link).getStatus() == PipeStatus.CLOSED ? BAR : CHECK),
                        0,
                        appearance.ink());
            }
        }
    }

    void arrow(SymbolPlacement placement, double length, int colour) {
        surface.polygon(
                placement.place(length, ARROWS[Math.min(appearance.whole(MapStyle.ARROW_STYLE), ARROWS.length) - 1]),
                0.2,
                colour);
    }

    private void outlined(double[] corners, int colour) {
        surface.polygon(corners, 1.1, appearance.ink());
        surface.polygon(corners, 0, colour);
    }
}

package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;
import org.karez.map.Emblem;
import org.karez.map.Raster;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.ui.widget.Rasters;

/**
 * Fits a component to what is clicked or, if that is selected, to all of the selection. Elsewhere it adds the junction,
 * or draws the valve, that the component needs.
 */
final class ComponentTool extends LinkTool {
    private static final int ICON = 20;

    private final ComponentType type;

    ComponentTool(MapCanvas map, ComponentType type) {
        super(map, Literals.VALVE);
        this.type = type;
    }

    /** The caller disposes of it. */
    static Image icon(ComponentType type, Display display) {
        return new Image(display, (ImageDataProvider) zoom -> {
            Raster raster = new Raster(ICON, ICON, zoom / 100.0);
            raster.fill(0xffffff);
            Emblem.of(type).draw(raster, ICON, 0x1f2d3d, 0xa9c8e8);
            return Rasters.imageData(raster, new byte[4 * raster.pixels().length]);
        });
    }

    private boolean draws() {
        return type.role() == ComponentType.Role.LINK_LAW;
    }

    String hint() {
        return MapEditor.TEXTS.get(
                draws() ? "hint.component.valve" : "hint.component",
                type.name(),
                String.join(", ", type.hosts().stream().map(Names::of).toList()));
    }

    private Optional<Element> hostAt(Point at) {
        return state.picker().elementAt(at.x(), at.y()).filter(type::fits).map(Element.class::cast);
    }

    @Override
    void point(Point at) {
        if (draws() && (isDrawing() || hostAt(at).isEmpty())) {
            super.point(at);
        } else {
            map.hover.show(hostAt(at).orElse(null), at, false);
        }
    }

    @Override
    void click(Point at) {
        Optional<Element> host = hostAt(at).filter(found -> !isDrawing());
        if (host.isEmpty() && draws()) {
            super.click(at);
        } else if (host.isPresent()
                || (type.hosts().contains(Literals.JUNCTION)
                        && state.picker().nodeAt(at.x(), at.y()).isEmpty())) {
            state.draft().edit(label(), () -> {
                Element clicked = host.orElseGet(() -> NodeTool.nodeAt(this, at, Literals.JUNCTION));
                List<Element> hosts = document.selection().contains(clicked)
                        ? document.selected(Element.class).stream()
                                .filter(type::fits)
                                .toList()
                        : List.of(clicked);
                hosts.forEach(each -> Components.fit(type, each));
                document.select(hosts);
            });
        }
    }

    @Override
    String label() {
        return MapEditor.TEXTS.get("fit", type.name());
    }

    /** A TCV is the nearest that EPANET has. */
    @Override
    void drawn(Link link) {
        ((Valve) link).setType(ValveType.TCV);
        Components.fit(type, link);
    }
}

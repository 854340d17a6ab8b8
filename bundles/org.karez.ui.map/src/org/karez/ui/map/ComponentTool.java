package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.karez.map.ComponentSymbol;
import org.karez.map.Raster;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.text.Names;
import org.karez.ui.command.Commands;
import org.karez.ui.widget.Rasters;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapToolSite;

/**
 * Fits a component to what is clicked or, if that is selected, to all of the selection. Elsewhere it adds the junction,
 * or draws the valve, that the component needs.
 */
public final class ComponentTool extends LinkTool {
    private static final int ICON = 20;

    /** Null until the user has chosen one from the menu. */
    private ComponentType type;

    public ComponentTool() {
        super(Literals.VALVE);
    }

    /** Offers the installed components in a menu beside the tool's button. The tool ends if none is chosen. */
    @Override
    public void activate(MapToolSite given) {
        super.activate(given);
        Menu menu = new Menu(map.canvas());
        for (ComponentType each : ComponentType.all()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            Image icon = icon(each, menu.getDisplay());
            item.setText(Commands.escaped(each.name()));
            item.setImage(icon);
            item.addListener(SWT.Dispose, event -> icon.dispose());
            item.addListener(SWT.Selection, event -> {
                type = each;
                site.setHint(hint());
            });
        }
        // The menu is hidden before its item hears that it was chosen.
        menu.addListener(
                SWT.Hide,
                event -> menu.getDisplay().asyncExec(() -> {
                    menu.dispose();
                    if (type == null) {
                        site.done();
                    }
                }));
        menu.setLocation(map.palette.besideActiveButton());
        menu.setVisible(true);
    }

    /** The caller disposes of it. */
    private static Image icon(ComponentType type, Display display) {
        return new Image(display, (ImageDataProvider) zoom -> {
            Raster raster = new Raster(ICON, ICON, zoom / 100.0);
            raster.fill(0xffffff);
            ComponentSymbol.of(type).draw(raster, ICON, 0x1f2d3d, 0xa9c8e8);
            return Rasters.imageData(raster, new byte[4 * raster.pixels().length]);
        });
    }

    private boolean draws() {
        return type.role() == ComponentType.Role.LINK_LAW;
    }

    private String hint() {
        return MapEditor.TEXTS.get(
                draws() ? "hint.component.valve" : "hint.component",
                type.name(),
                String.join(", ", type.hosts().stream().map(Names::of).toList()));
    }

    private Optional<Element> hostAt(MapPointer at) {
        return at.element().filter(type::fits);
    }

    @Override
    public void hover(MapPointer at) {
        if (type == null) {
            return;
        }
        if (draws() && (isDrawing() || hostAt(at).isEmpty())) {
            super.hover(at);
        } else {
            site.highlight(hostAt(at));
        }
    }

    @Override
    public void click(MapPointer at) {
        if (type == null) {
            return;
        }
        Optional<Element> host = hostAt(at).filter(found -> !isDrawing());
        if (host.isEmpty() && draws()) {
            super.click(at);
        } else if (host.isPresent()
                || (type.hosts().contains(Literals.JUNCTION) && at.node().isEmpty())) {
            state.draft().edit(label(), () -> {
                Element clicked = host.orElseGet(() -> NodeTool.nodeAt(state, at.screenPosition(), Literals.JUNCTION));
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

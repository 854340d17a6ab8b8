package org.karez.ui.dialog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.map.Raster;
import org.karez.map.ZoneLayer;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.SelectionSet;
import org.karez.model.ZoneKind;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Texts;
import org.karez.model.topology.ZoneFinder;
import org.karez.model.topology.Zones;
import org.karez.simulation.query.SelectionSets;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Rasters;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/**
 * The pressure zones and the metered districts of a project: found, or made of selected nodes, and named and coloured.
 */
public final class ZoneDialog extends ThemedDialog {
    private static final Texts TEXTS = new Texts(ZoneDialog.class);
    private static final int SWATCH = 16;

    private final Document document;
    private final Network network;
    private final Map<Integer, Image> swatches = new HashMap<>();
    private final List<Button> forChosen = new ArrayList<>();
    private ZoneKind kind;
    private RowList<SelectionSet> list;
    private Button include;
    private Label status;
    private SelectionSet chosen;

    public ZoneDialog(Document document) {
        super(TEXTS.get("zones"));
        this.document = document;
        network = document.network();
        kind = ZoneLayer.kindIn(network);
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "zones.md");
        Widgets.lead(area, TEXTS.get("zones.lead"));
        Combo kinds = Widgets.choice(
                area,
                Zones.KINDS.stream()
                        .map(each -> TEXTS.get("zones." + each.getName()))
                        .toList());
        kinds.select(Zones.KINDS.indexOf(kind));
        kinds.addListener(SWT.Selection, event -> {
            kind = Zones.KINDS.get(kinds.getSelectionIndex());
            change(() -> {});
        });
        Composite halves = Widgets.filling(Widgets.row(area, 2, 0));
        list = Widgets.filling(
                new RowList<>(
                        halves,
                        1,
                        zone -> new RowList.Row(
                                swatchOf(zone),
                                zone.getName(),
                                TEXTS.get("zones.nodes", zone.getMembers().size()),
                                "")),
                380,
                270);
        list.onSelect(
                zones -> {
                    chosen = zones.isEmpty() ? chosen : zones.getFirst();
                    refresh();
                },
                zone -> zone.equals(chosen));
        list.onOpen(zone -> okPressed());
        list.addDisposeListener(event -> swatches.values().forEach(Image::dispose));
        Composite buttons = Widgets.row(halves, 1, 0);
        GridDataFactory.fillDefaults().applyTo(buttons);
        button(buttons, "zones.find", this::find);
        button(buttons, "zones.fromSelection", this::addSelection)
                .setEnabled(!selectedNodes().isEmpty());
        include = button(buttons, "zones.include", () -> change(() -> Zones.include(chosen, selectedNodes())));
        forChosen.add(button(buttons, "zones.rename", this::rename));
        forChosen.add(button(buttons, "zones.colour", this::recolour));
        forChosen.add(button(
                buttons,
                "zones.delete",
                () -> change(() -> network.getSelectionSets().remove(chosen))));
        status = Widgets.paragraph(area, Theme.TEXT);
        ((GridData) status.getLayoutData()).heightHint = 56;
    }

    private static Button button(Composite parent, String key, Runnable action) {
        return Widgets.wide(Widgets.button(parent, TEXTS.get(key), action));
    }

    private Image swatchOf(SelectionSet zone) {
        return swatches.computeIfAbsent(
                Zones.colourOf(zone),
                colour -> new Image(getShell().getDisplay(), (ImageDataProvider) zoom -> {
                    Raster raster = new Raster(SWATCH, SWATCH, zoom / 100.0);
                    raster.fill(colour);
                    return Rasters.imageData(raster, new byte[4 * raster.pixels().length]);
                }));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        forChosen.add(createButton(parent, IDialogConstants.OK_ID, TEXTS.get("zones.select"), true));
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        refresh();
    }

    @Override
    protected void okPressed() {
        if (chosen != null) {
            document.reveal(SetMembers.of(chosen, network));
            super.okPressed();
        }
    }

    private List<Node> selectedNodes() {
        return document.selected(Node.class);
    }

    private void refresh() {
        List<SelectionSet> zones = Zones.sets(network, kind);
        chosen = chosen != null && zones.contains(chosen)
                ? chosen
                : zones.stream().findFirst().orElse(null);
        list.setItems(zones, TEXTS.get("zones.none"));
        forChosen.forEach(button -> button.setEnabled(chosen != null));
        include.setEnabled(chosen != null && !selectedNodes().isEmpty());
        Widgets.setText(status, TEXTS.get("zones.help." + kind.getName()));
    }

    /** Makes an edit, after which the map shows the zones of this kind. */
    private void change(Runnable work) {
        try {
            document.edit(TEXTS.get("zones.change"), () -> {
                work.run();
                if (!Zones.sets(network, kind).isEmpty()) {
                    ZoneLayer.show(network, kind);
                }
            });
        } catch (ProblemException e) {
            Alerts.problem(e.problem());
        }
        refresh();
    }

    /** Selected links are further boundaries only if no nodes are selected with them, as they are after a drag. */
    private void find() {
        if (Zones.sets(network, kind).isEmpty()
                || Alerts.confirm(title(), TEXTS.get("zones.replace"), TEXTS.get("zones.replace.yes"))) {
            List<Link> more =
                    kind == ZoneKind.DISTRICT && selectedNodes().isEmpty() ? document.selected(Link.class) : List.of();
            Background.modal(title(), progress -> ZoneFinder.find(network, kind, more))
                    .ifPresent(found -> {
                        change(() -> Zones.replace(network, kind, found));
                        Widgets.setText(
                                status,
                                TEXTS.get(
                                        "zones.found",
                                        found.size(),
                                        network.getNodes().size()
                                                - found.stream()
                                                        .mapToInt(zone ->
                                                                zone.nodes().size())
                                                        .sum()));
                    });
        }
    }

    private Optional<String> askName(String present, SelectionSet own) {
        return Alerts.askName(
                Zones.label(kind),
                TEXTS.get("zones.name"),
                present,
                name -> SelectionSets.requireFree(network, name, own));
    }

    private void addSelection() {
        askName(Zones.freeName(network, kind), null)
                .ifPresent(name -> change(() -> {
                    chosen = Zones.add(network, kind, name.strip());
                    Zones.include(chosen, selectedNodes());
                }));
    }

    private void rename() {
        askName(chosen.getName(), chosen)
                .ifPresent(name ->
                        change(() -> SelectionSets.rename(document.draft().catalogue(), chosen, name)));
    }

    private void recolour() {
        int colour = Zones.colourOf(chosen);
        ColorDialog dialog = new ColorDialog(getShell());
        dialog.setRGB(new RGB(colour >> 16, colour >> 8 & 0xff, colour & 0xff));
        RGB picked = dialog.open();
        if (picked != null) {
            change(() -> Zones.setColour(chosen, picked.red << 16 | picked.green << 8 | picked.blue));
        }
    }
}

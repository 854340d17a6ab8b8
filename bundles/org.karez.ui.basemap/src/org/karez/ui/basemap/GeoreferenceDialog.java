package org.karez.ui.basemap;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.basemap.Affine;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.ControlPointFit;
import org.karez.basemap.ControlPointFit.Method;
import org.karez.basemap.LayerSettings;
import org.karez.basemap.Projections;
import org.karez.basemap.Relocation;
import org.karez.gis.CoordinateSystem;
import org.karez.gis.Crs;
import org.karez.map.Viewport;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Places a schematic model on the world: the user pairs nodes with their real places, and sees how well they fit. */
final class GeoreferenceDialog extends ThemedDialog {
    private static final Texts TEXTS = BaseMapView.TEXTS;

    /** In points: how near to a node a click must be. */
    private static final double REACH = 14;

    private final Document document;
    private final Network network;
    private final List<Node> nodes;
    private final List<List<Point>> paths;
    private int epsg;
    private Button system;
    private Combo method;
    private PreviewMap model;
    private PreviewMap world;
    private ControlPointTable points;
    private Label status;
    private Button measure;
    private ControlPointFit fit;

    GeoreferenceDialog(Document document) {
        super(TEXTS.get("georeference"));
        this.document = document;
        network = document.network();
        nodes = network.getNodes().stream()
                .filter(node -> node.getPosition() != null)
                .toList();
        paths = network.getLinks().stream()
                .map(Links::path)
                .filter(path -> !path.isEmpty())
                .toList();
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "basemaps.md#georeferencing-a-schematic-model");
        Composite top = Widgets.row(area, 4, 0);
        Widgets.label(top, TEXTS.get("system"));
        system = Widgets.wide(Widgets.button(
                top, "", () -> SystemSearch.ask(epsg, TEXTS.get("system.none")).ifPresent(this::useSystem)));
        Widgets.label(top, TEXTS.get("method"));
        method = Widgets.choice(
                top,
                Stream.of(Method.values())
                        .map(each -> TEXTS.get("method." + each))
                        .toList());
        method.addListener(SWT.Selection, event -> refresh());
        Composite maps = Widgets.filling(Widgets.row(area, 2, 0));
        ((GridLayout) maps.getLayout()).makeColumnsEqualWidth = true;
        Stream.of("onModel", "onWorld")
                .forEach(key -> Widgets.setText(Widgets.paragraph(maps, Theme.MUTED), TEXTS.get(key)));
        model = new PreviewMap(maps, TEXTS.get("onModel"), this::pickNode);
        Network schematic = Networks.create();
        schematic.getMap().setUnits(network.getMap().getUnits());
        model.setWorld(schematic);
        model.fit(Box.around(nodes.stream().map(Node::getPosition).toList()).orElseThrow());
        world = new PreviewMap(maps, TEXTS.get("onWorld"), place -> points.place(place));
        points = new ControlPointTable(area, network, this::refresh, this::showPoints);
        status = Widgets.paragraph(area, Theme.TEXT);
        ((GridData) status.getLayoutData()).heightHint = 54;
        measure = new Button(area, SWT.CHECK);
        measure.setText(TEXTS.get("measure"));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, TEXTS.get("georeference"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        useSystem(Crs.isKnown(Projections.systemOf(network)) ? Projections.systemOf(network) : 0);
    }

    private boolean isInDegrees() {
        return epsg != 0 && Crs.unitsOf(epsg) == MapUnits.DEGREES;
    }

    /** The world opens on the layers' files or, with none, on the region of the system. */
    private void useSystem(int code) {
        epsg = code;
        system.setText(code == 0 ? TEXTS.get("system.choose") : Commands.escaped(SystemSearch.labelOf(code)));
        points.setSystem(code);
        Network layered = Networks.create();
        Relocation.assign(layered, code);
        layered.getBaseLayers().addAll(EcoreUtil.copyAll(network.getBaseLayers()));
        List<LayerSettings> shown = network.getBaseLayers().stream()
                .filter(layer -> !layer.isHidden())
                .map(LayerSettings::of)
                .toList();
        Point origin =
                CoordinateSystem.withCode(code).map(CoordinateSystem::origin).orElse(new Point(0, 0));
        double reach = isInDegrees() ? 80 : 1.5e6;
        Background.then(
                status,
                () -> shown.stream()
                        .flatMap(layer -> BaseLayers.summarise(layer, code).extent().stream())
                        .min(Comparator.comparingDouble(box -> box.width() * box.height())),
                extent -> {
                    if (code == epsg) {
                        world.setWorld(layered);
                        world.fit(extent.orElse(new Box(
                                origin.x() - reach, origin.y() - reach, origin.x() + reach, origin.y() + reach)));
                        showPoints();
                    }
                });
        refresh();
    }

    private void pickNode(Point place) {
        Viewport view = model.view();
        ToDoubleFunction<Node> distance =
                node -> view.toScreen(node.getPosition()).distanceTo(view.toScreen(place));
        nodes.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(node -> distance.applyAsDouble(node) <= REACH)
                .ifPresent(points::choose);
    }

    private void refresh() {
        String text;
        try {
            fit = ControlPointFit.of(
                    points.complete(),
                    Method.values()[method.getSelectionIndex()],
                    network.getMap().getUnits() == MapUnits.DEGREES,
                    isInDegrees());
            text = TEXTS.get(
                            "fit",
                            length(fit.rootMeanSquare()),
                            length(Collections.max(fit.residuals())),
                            Numbers.fixed(fit.rotation(), 1),
                            withUnit(Numbers.plain(Numbers.rounded(fit.scale(), 4))))
                    + fit.warnings().stream()
                            .map(warning -> " " + warning.cause() + " " + warning.remedy())
                            .collect(Collectors.joining());
        } catch (ProblemException e) {
            fit = null;
            text = e.problem().cause() + " " + e.problem().remedy();
        }
        Widgets.setText(status, points.complaint().isEmpty() ? text : points.complaint());
        points.show(
                fit == null
                        ? List.of()
                        : fit.residuals().stream().map(this::length).toList());
        model.show(paths, Affine.scaling(1, 1), points.marks(false));
        world.show(paths, fit == null ? null : fit.transform(), points.marks(true));
        getButton(OK).setEnabled(fit != null);
    }

    /** Brings the real places into view, after one has been typed. */
    private void showPoints() {
        Box.around(points.marks(true).values()).ifPresent(box -> {
            double size = Math.max(box.width(), box.height());
            double margin = size > 0 ? size / 4 : isInDegrees() ? 0.01 : 1000;
            world.fit(new Box(box.left() - margin, box.bottom() - margin, box.right() + margin, box.top() + margin));
        });
    }

    private String length(double value) {
        return withUnit(Numbers.fixed(value, 2));
    }

    private String withUnit(String number) {
        return epsg == 0 ? number : TEXTS.get(Crs.unitsOf(epsg) == MapUnits.FEET ? "feet" : "metres", number);
    }

    @Override
    protected void okPressed() {
        ControlPointFit chosen = fit;
        if (ProjectSystemDialog.relocate(
                document,
                title(),
                measure.getSelection(),
                progress -> Relocation.georeferencing(network, chosen, epsg, progress))) {
            super.okPressed();
        }
    }
}

package org.karez.ui.basemap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.basemap.Projections;
import org.karez.basemap.Relocation;
import org.karez.gis.CoordinateSystem;
import org.karez.gis.Crs;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.MapSurface;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Assigns a coordinate system to a project, or reprojects the project into one. */
final class ProjectSystemDialog extends ThemedDialog {
    private static final Texts TEXTS = BaseMapView.TEXTS;

    private final Document document;
    private final Network network;
    private final int present;
    private final Optional<Box> extent;
    private SystemSearch systems;
    private Button assign;
    private Button reproject;
    private Button measure;
    private Label status;

    ProjectSystemDialog(Document document) {
        super(TEXTS.get("system.title"));
        this.document = document;
        network = document.network();
        present = Projections.systemOf(network);
        extent = Box.around(network.getNodes().stream()
                .map(Node::getPosition)
                .filter(Objects::nonNull)
                .toList());
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "basemaps.md#the-coordinate-system");
        Widgets.lead(area, TEXTS.get("system.present", SystemSearch.labelOf(present)));
        boolean known = Crs.isKnown(present);
        List<CoordinateSystem> zone = extent
                .filter(box -> known)
                .map(Box::centre)
                .map(Projections.between(known ? present : 0, Crs.WGS84))
                .map(CoordinateSystem::utmAt)
                .stream()
                .toList();
        systems =
                new SystemSearch(area, SystemSearch.suggesting(present, zone, TEXTS.get("system.none")), this::refresh);
        Composite choices = Widgets.row(area, 1, 0);
        assign = choice(choices, SWT.RADIO, "system.assign");
        reproject = choice(choices, SWT.RADIO, "system.reproject");
        measure = choice(area, SWT.CHECK, "measure");
        reproject.setEnabled(known);
        (known ? reproject : assign).setSelection(true);
        status = Widgets.paragraph(area, Theme.TEXT);
        ((GridData) status.getLayoutData()).heightHint = 76;
    }

    private Button choice(Composite parent, int style, String key) {
        Button button = new Button(parent, style);
        button.setText(TEXTS.get(key));
        button.addListener(SWT.Selection, event -> refresh());
        return button;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        refresh();
    }

    private void refresh() {
        int epsg = systems.chosen().map(CoordinateSystem::code).orElse(present);
        boolean possible = epsg != present && (epsg != 0 || assign.getSelection());
        String text = "";
        try {
            text = !possible || epsg == 0
                    ? ""
                    : extent.map(box -> consequence(box, epsg)).orElse("");
        } catch (ProblemException e) {
            possible = false;
            text = e.problem().cause() + " " + e.problem().remedy();
        }
        Widgets.setText(status, text);
        measure.setEnabled(reproject.getSelection());
        getButton(OK).setEnabled(possible);
    }

    /** Where the network would be on the globe, which is how a wrong system shows. */
    private String consequence(Box box, int epsg) {
        Point degrees = Relocation.placeOf(box, assign.getSelection() ? epsg : present);
        Point centre = assign.getSelection()
                ? box.centre()
                : Projections.between(present, epsg).apply(box.centre());
        String place = TEXTS.get(
                assign.getSelection() ? "system.wouldLie" : "system.stays",
                TEXTS.get(degrees.y() < 0 ? "south" : "north", Numbers.fixed(Math.abs(degrees.y()), 4)),
                TEXTS.get(degrees.x() < 0 ? "west" : "east", Numbers.fixed(Math.abs(degrees.x()), 4)));
        return place
                + Optional.ofNullable(centre)
                        .flatMap(position -> Relocation.distortionAt(position, epsg))
                        .map(problem -> " " + problem.cause() + " " + problem.remedy())
                        .orElse("");
    }

    @Override
    protected void okPressed() {
        int epsg = systems.chosen().orElseThrow().code();
        if (assign.getSelection()) {
            document.edit(TEXTS.get("system.assigned"), () -> Relocation.assign(network, epsg));
            super.okPressed();
        } else if (relocate(
                document,
                TEXTS.get("system.reprojected"),
                measure.getSelection(),
                progress -> Relocation.reprojecting(network, epsg, progress))) {
            super.okPressed();
        }
    }

    /**
     * Prepares a relocation, lets the user stop at its warnings, and makes it as one step. Returns whether it was
     * made.
     */
    static boolean relocate(
            Document document, String label, boolean measuresPipes, Function<DoubleConsumer, Relocation> preparing) {
        Optional<Relocation> accepted = Background.modal(label, preparing)
                .filter(relocation -> relocation.warnings().isEmpty()
                        || Alerts.list(
                                label,
                                TEXTS.get("warnings"),
                                relocation.warnings().stream()
                                        .map(Alerts::rowOf)
                                        .toList(),
                                2,
                                label));
        accepted.ifPresent(relocation -> {
            int told = relocation.warnings().size();
            document.edit(label, () -> relocation.apply(document.network(), measuresPipes));
            document.surface().ifPresent(MapSurface::fit);
            if (relocation.warnings().size() > told) {
                Alerts.problems(
                        label, "", relocation.warnings().stream().skip(told).toList());
            }
        });
        return accepted.isPresent();
    }
}

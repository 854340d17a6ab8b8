package org.karez.ui.customers;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.karez.gis.GisLayer;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Asks which column of which layer of polygons names the customers' zones. */
final class ZonePolygonsDialog extends ThemedDialog {
    private static final Texts TEXTS = AllocationDialog.TEXTS;

    /** A layer of polygons, and its column with the names of zones. */
    record ZoneColumn(GisLayer layer, String column) {
        String label() {
            return layer.name() + ": " + column;
        }

        String sample() {
            return layer.areas().getFirst().attributes().getOrDefault(column, "");
        }
    }

    private final List<ZoneColumn> sources;
    private int chosen;

    private ZonePolygonsDialog(List<GisLayer> layers) {
        super(TEXTS.get("zones"));
        sources = layers.stream()
                .flatMap(layer -> layer.columns().stream().map(column -> new ZoneColumn(layer, column)))
                .toList();
    }

    /** Asks for a file and then for a column. Empty if the user cancels. */
    static Optional<ZoneColumn> choose(Consumer<Problem> warnings) {
        return LayerDialog.read(TEXTS.get("zones"), true, warnings)
                .map(ZonePolygonsDialog::new)
                .filter(ZonePolygonsDialog::ask)
                .flatMap(dialog -> dialog.sources.stream().skip(dialog.chosen).findFirst());
    }

    @Override
    protected void fill(Composite area) {
        Widgets.setText(
                Widgets.paragraph(area, Theme.MUTED), TEXTS.get(sources.isEmpty() ? "zones.none" : "zones.lead"));
        Combo combo = Widgets.wide(Widgets.choice(
                area,
                sources.stream()
                        .map(each -> each.label() + " (" + Names.shortened(each.sample()) + ")")
                        .toList()));
        ((GridData) combo.getLayoutData()).widthHint = 420;
        combo.select(0);
        combo.addListener(SWT.Selection, event -> chosen = combo.getSelectionIndex());
    }
}

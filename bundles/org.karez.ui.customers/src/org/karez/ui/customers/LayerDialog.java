package org.karez.ui.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.karez.customers.AllocationRequest;
import org.karez.customers.ConsumptionUnits;
import org.karez.customers.CustomerColumns;
import org.karez.customers.DemandChange;
import org.karez.customers.LayerChoice;
import org.karez.gis.Area;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.gis.GisLayers;
import org.karez.model.problem.Problem;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.FileChooser;
import org.karez.ui.widget.Widgets;

/** Imports customers, or the demands of polygons, from a layer whose columns the user assigns. */
final class LayerDialog extends AllocationDialog {
    private static final int SAMPLES = 3;
    private static final int SAMPLED_ROWS = 200;

    private final List<GisLayer> layers;
    private final boolean polygons;
    private final List<Problem> warnings;
    private final Map<String, Combo> columns = new LinkedHashMap<>();
    private final Map<String, Label> samples = new HashMap<>();
    private GisLayer layer;
    private List<String> headings;
    private Combo unit;

    /** Null unless the zones come from polygons. */
    private ZonePolygonsDialog.ZoneColumn zones;

    private LayerDialog(Document document, List<GisLayer> layers, boolean polygons, List<Problem> warnings) {
        super(document, polygons ? "polygons" : "import");
        this.layers = layers;
        this.polygons = polygons;
        this.warnings = warnings;
    }

    /** Asks for a file, reads it, and opens the dialog. */
    static void open(Document document, boolean polygons) {
        List<Problem> warnings = new ArrayList<>();
        read(TEXTS.get(polygons ? "polygons" : "import"), polygons, warnings::add)
                .ifPresent(layers -> new LayerDialog(document, layers, polygons, warnings).show(warnings));
    }

    /** Asks for a file, and reads its layers of polygons or of points. Empty if that is cancelled or fails. */
    static Optional<List<GisLayer>> read(String title, boolean polygons, Consumer<Problem> warnings) {
        return FileChooser.toOpen(title, Map.of(TEXTS.get("files"), GisLayers.extensions()))
                .flatMap(file ->
                        Background.modal(title, progress -> LayerChoice.all(file, polygons, Map.of(), warnings)));
    }

    @Override
    void addRows() {
        Combo chosen = choice(
                "layer",
                null,
                layers.stream()
                        .map(each -> each.name() + " (" + (polygons ? each.areas() : each.features()).size() + ")")
                        .toList());
        chosen.addListener(SWT.Selection, event -> use(layers.get(chosen.getSelectionIndex())));
        for (String property : CustomerColumns.PROPERTIES) {
            if (!polygons
                    || !List.of(CustomerColumns.ELEVATION, CustomerColumns.ZONE).contains(property)) {
                addColumn(property);
            }
        }
        unit = unit();
        number(AllocationRequest.DEFAULT, TEXTS.get("default.note"));
        if (polygons) {
            pipes();
        } else {
            connectionRows();
        }
        flag(AllocationRequest.REPLACE_TYPED);
        use(layers.getFirst());
    }

    private void addColumn(String property) {
        Combo combo = row("column." + property, parent -> Widgets.choice(parent, List.of()), "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(200, SWT.DEFAULT)
                .applyTo(lastNote());
        columns.put(property, combo);
        samples.put(property, lastNote());
        combo.addListener(SWT.Selection, event -> follow(property));
    }

    private void use(GisLayer chosen) {
        layer = chosen;
        headings = chosen.columns();
        Map<String, String> proposed = CustomerColumns.propose(headings);
        columns.forEach((property, combo) -> {
            combo.setItems(Stream.concat(Stream.of(TEXTS.get("noColumn")), headings.stream())
                    .toArray(String[]::new));
            if (property.equals(CustomerColumns.ZONE)) {
                combo.add(TEXTS.get("zones.choice"));
            }
            combo.select(proposed.containsKey(property) ? 1 + headings.indexOf(proposed.get(property)) : 0);
            follow(property);
        });
    }

    private String headingOf(String property) {
        int index = columns.get(property).getSelectionIndex();
        return index > 0 && index <= headings.size() ? headings.get(index - 1) : "";
    }

    /** Shows some values of a property's column, and takes the unit of consumption from its heading. */
    private void follow(String property) {
        String heading = headingOf(property);
        Stream<Map<String, String>> rows = polygons
                ? layer.areas().stream().map(Area::attributes)
                : layer.features().stream().map(Feature::attributes);
        Widgets.setText(
                samples.get(property),
                Widgets.oneLine(rows.limit(SAMPLED_ROWS)
                        .map(row -> heading.isEmpty() ? "" : row.getOrDefault(heading, ""))
                        .filter(value -> !value.isBlank())
                        .distinct()
                        .limit(SAMPLES)
                        .collect(Collectors.joining("; "))));
        if (property.equals(CustomerColumns.ZONE)) {
            followZones(columns.get(property));
        } else if (property.equals(CustomerColumns.DEMAND)) {
            ConsumptionUnits.inHeading(heading).ifPresent(stated -> {
                if (unit.indexOf(stated) < 0) {
                    unit.add(stated);
                }
                unit.select(unit.indexOf(stated));
            });
        }
    }

    /** The last choice takes the zones from polygons. */
    private void followZones(Combo combo) {
        zones = null;
        if (combo.getSelectionIndex() > headings.size()) {
            zones = ZonePolygonsDialog.choose(warnings::add).orElse(null);
            if (zones == null) {
                combo.select(0);
            } else {
                Widgets.setText(samples.get(CustomerColumns.ZONE), zones.label());
            }
        }
    }

    @Override
    BiFunction<AllocationRequest, DoubleConsumer, DemandChange> work() {
        Map<String, String> mapping = new HashMap<>();
        columns.keySet().forEach(property -> mapping.put(property, headingOf(property)));
        return (request, progress) -> {
            if (zones != null) {
                request.useZones(zones.layer(), zones.column());
            }
            return polygons
                    ? request.byPolygons(layer, mapping, progress)
                    : request.importCustomers(layer, mapping, progress);
        };
    }
}

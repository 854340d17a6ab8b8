package org.karez.ui.builder;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.builder.log.BuildLog;
import org.karez.builder.recipe.Choices;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.recipe.Mapping;
import org.karez.builder.recipe.UnitChoices;
import org.karez.gis.Area;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Maps each layer's columns to properties, with their units, defaults and values. */
final class ColumnsStep implements WizardStep {
    private static final Texts TEXTS = BuildWizard.TEXTS;
    private static final int EXAMPLES = 3;
    private static final int SEARCHED = 500;

    private final BuildWizard wizard;
    private RowList<Integer> list;
    private ScrolledForm form;
    private int chosen;

    ColumnsStep(BuildWizard wizard) {
        this.wizard = wizard;
    }

    @Override
    public String key() {
        return "columns";
    }

    @Override
    public void create(Composite page) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 8).applyTo(page);
        list = new RowList<>(page, 2, place -> {
            LayerSource source = wizard.recipe.sources.get(Math.min(place, wizard.recipe.sources.size() - 1));
            return new RowList.Row(
                    null, source.role().label(), "", source.layer().isEmpty() ? source.name() : source.layer());
        });
        GridDataFactory.fillDefaults().grab(false, true).hint(170, SWT.DEFAULT).applyTo(list);
        list.onSelect(
                places -> places.stream()
                        .findFirst()
                        .filter(place -> place != chosen)
                        .ifPresent(this::choose),
                place -> place == chosen);
        form = new ScrolledForm(page, 6, 600, 300);
    }

    @Override
    public void enter() {
        list.setItems(IntStream.range(0, wizard.recipe.sources.size()).boxed().toList(), "");
        choose(Math.min(chosen, wizard.recipe.sources.size() - 1));
    }

    @Override
    public void leave() {
        for (LayerSource source : wizard.recipe.sources) {
            if (!LayerStore.isGrid(source)) {
                valuesOf(source).requireEnough();
            }
        }
    }

    /** A default that is not understood is a {@code ProblemException}. */
    private LayerValues valuesOf(LayerSource source) {
        return new LayerValues(source, wizard.store.layerOf(source), wizard.recipe.units(), new BuildLog());
    }

    private void choose(int place) {
        chosen = place;
        list.redraw();
        LayerSource source = wizard.recipe.sources.get(place);
        GisLayer layer = LayerStore.isGrid(source) ? null : wizard.store.layerOf(source);
        List<String> columns = layer == null ? List.of() : layer.columns();
        form.fill(
                List.of("property", "column", "unit", "default", "examples", ""),
                grid -> source.role().properties().forEach(property -> addRow(grid, source, property, layer, columns)));
    }

    private void addRow(
            Composite grid, LayerSource source, LayerProperty property, GisLayer layer, List<String> columns) {
        Mapping mapping = source.mapping(property);
        String key = property.id();
        Widgets.label(grid, property.label());
        Combo column = ScrolledForm.choice(
                grid,
                key + ".column",
                property.label(),
                Stream.concat(Stream.of("", Objects.toString(mapping.column(), "")), columns.stream())
                        .distinct()
                        .sorted(Comparator.comparingInt(columns::indexOf))
                        .toList(),
                name -> name.isEmpty()
                        ? TEXTS.get(layer == null ? "cells" : noColumnKey(property, source.role()))
                        : Names.shortened(name),
                Objects.toString(mapping.column(), ""),
                name -> {
                    source.change(property, old -> new Mapping(name, null, old.fallback(), Map.of(), false));
                    wizard.propose(this::enter);
                });
        ((GridData) column.getLayoutData()).widthHint = 190;
        Label examples = Widgets.paragraph(grid, Theme.MUTED);
        Runnable showExamples = () -> {
            Widgets.setText(examples, examplesOf(source, property, layer));
            examples.requestLayout();
        };
        List<String> units = UnitChoices.of(property, source.role(), wizard.recipe.formula);
        if (units.isEmpty()) {
            Widgets.label(grid, "");
        } else {
            String unit = units.stream()
                    .filter(each -> UnitChoices.areSame(each, mapping.unit()))
                    .findFirst()
                    .orElse(mapping.unit());
            ScrolledForm.choice(
                    grid,
                    key + ".unit",
                    TEXTS.get("unit"),
                    Stream.concat(units.stream(), Stream.of(unit)).distinct().toList(),
                    each -> each.isEmpty() ? TEXTS.get("modelUnit") : each,
                    unit,
                    each -> {
                        source.change(property, old -> old.withUnit(each).withProposed(false));
                        showExamples.run();
                    });
        }
        addDefault(grid, source, property, layer != null && source.role() != LayerRole.ELEVATION);
        examples.moveBelow(null);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(260, SWT.DEFAULT)
                .applyTo(examples);
        showExamples.run();
        addButton(grid, source, property, showExamples);
    }

    private static String noColumnKey(LayerProperty property, LayerRole role) {
        return switch (property) {
            case ID -> "none.id";
            case LENGTH, FROM, TO -> "none.drawn";
            case ROUGHNESS -> "none.roughness";
            case ELEVATION -> role == LayerRole.ELEVATION ? "none.z" : "none.elevation";
            case ZONE -> "none.zone";
            default -> "none";
        };
    }

    private static void addDefault(Composite grid, LayerSource source, LayerProperty property, boolean allowed) {
        String key = property.id() + ".default";
        String label = TEXTS.get("default") + " " + property.label();
        Consumer<String> store = typed -> source.change(property, old -> old.withFallback(typed));
        if (!allowed
                || List.of(
                                LayerProperty.ID,
                                LayerProperty.FROM,
                                LayerProperty.TO,
                                LayerProperty.LENGTH,
                                LayerProperty.DESCRIPTION)
                        .contains(property)) {
            Widgets.label(grid, "");
        } else if (property.choices().isEmpty()) {
            Text field = ScrolledForm.field(
                    grid, key, label, source.mapping(property).fallback(), 90);
            field.addListener(SWT.Modify, event -> store.accept(field.getText()));
            ((GridData) field.getLayoutData()).horizontalAlignment = SWT.FILL;
        } else {
            String fallback = source.mapping(property).fallback();
            Combo combo = ScrolledForm.choice(
                    grid,
                    key,
                    label,
                    property.choices(),
                    Choices::label,
                    fallback.isEmpty() ? property.choices().getFirst() : fallback,
                    store);
            ((GridData) combo.getLayoutData()).widthHint = 140;
        }
    }

    private void addButton(Composite grid, LayerSource source, LayerProperty property, Runnable showExamples) {
        boolean mapped = source.mapping(property).hasColumn();
        Button button = null;
        if (property == LayerProperty.MATERIAL) {
            button = Widgets.button(
                    grid,
                    TEXTS.get("roughnessTable"),
                    () -> withValues(
                            source,
                            property,
                            (values, texts) -> new RoughnessDialog(wizard.recipe, texts.keySet()).ask()));
        } else if (mapped
                && (property == LayerProperty.DIAMETER
                        || property == LayerProperty.PATTERN
                        || property == LayerProperty.DEMAND
                        || !property.choices().isEmpty())) {
            button = Widgets.button(
                    grid,
                    TEXTS.get("values"),
                    () -> withValues(source, property, (values, texts) -> {
                        new ValuesDialog(values, property, texts).ask();
                        showExamples.run();
                    }));
        } else {
            Widgets.label(grid, "");
        }
        if (button != null) {
            button.setData(BuildWizard.KEY, property.id() + ".values");
        }
    }

    /** Counts the texts of a column in the background. */
    private void withValues(
            LayerSource source, LayerProperty property, BiConsumer<LayerValues, Map<String, Long>> use) {
        wizard.status.work(
                TEXTS.get("reading"),
                progress -> {
                    LayerValues values = valuesOf(source);
                    return Map.entry(
                            values,
                            values.layer().features().stream()
                                    .map(feature -> values.raw(feature.attributes(), property))
                                    .filter(text -> !text.isEmpty())
                                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting())));
                },
                found -> use.accept(found.getKey(), found.getValue()));
    }

    /** A few of the column's texts, each with what it becomes. */
    private String examplesOf(LayerSource source, LayerProperty property, GisLayer layer) {
        Mapping mapping = source.mapping(property);
        if (layer == null || !mapping.hasColumn()) {
            return "";
        }
        try {
            LayerValues values = valuesOf(source);
            return Stream.concat(
                            layer.features().stream().map(Feature::attributes),
                            layer.areas().stream().map(Area::attributes))
                    .limit(SEARCHED)
                    .map(row -> values.raw(row, property))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .limit(EXAMPLES)
                    .map(text -> {
                        String meaning = ValuesDialog.meaningOf(
                                values, property, mapping.values().getOrDefault(text, text));
                        return Widgets.oneLine(Names.shortened(text))
                                + (meaning.equals(text) ? "" : " \u2192 " + meaning);
                    })
                    .collect(Collectors.joining(";  "));
        } catch (ProblemException e) {
            return e.problem().cause();
        }
    }
}

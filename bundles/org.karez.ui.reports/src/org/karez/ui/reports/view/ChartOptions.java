package org.karez.ui.reports.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.model.text.Names;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.reports.draw.ChartOverrides;
import org.karez.ui.desk.Preference;
import org.karez.ui.reports.out.DialogFields;

/** The options of one chart on the screen, and their dialog. */
final class ChartOptions {
    private static final int MOST_SERIES = 12;

    private static final String PREFERENCE = "CHART_";
    private static final String KEEP = "keep";

    private Map<String, String> values = new HashMap<>();

    ChartOptions() {
        ChartOverrides.GENERAL.forEach(key -> values.put(key, Preference.get(PREFERENCE + key, "")));
        values.values().removeIf(String::isEmpty);
    }

    /** For when the chart comes to show another quantity. */
    void forgetAxes() {
        values.keySet().removeIf(ChartOverrides::isOfAxes);
    }

    ChartOverrides overrides() {
        return new ChartOverrides(values);
    }

    void restore(ChartOverrides saved) {
        values = new HashMap<>(saved.values());
    }

    /** The chart follows while the dialog is open. */
    void edit(Chart chart, Runnable redraw) {
        DialogFields fields = new DialogFields(ContentSource.TEXTS, "option.");
        Chart.Style style = chart.style();
        Map<String, List<FieldSection>> pages = new LinkedHashMap<>();
        pages.put(
                fields.text("general"),
                List.of(
                        new FieldSection(
                                fields.text("general"),
                                List.of(
                                        fields.line("title", chart.title()),
                                        fields.whole("textSize", style.textSize(), 7, 30),
                                        fields.choice("panel", 0),
                                        fields.choice("ground", 0))),
                        new FieldSection(
                                fields.text("legendHeading"),
                                List.of(
                                        fields.choice("legend", style.legend().ordinal()),
                                        fields.flag("legendFrame", style.legendFrame()))),
                        new FieldSection(fields.text("newCharts"), List.of(fields.flag(KEEP, false)))));
        if (!chart.isPie()) {
            pages.put(
                    fields.text("axes"),
                    List.of(axisSection(fields, "x", chart.x()), axisSection(fields, "y", chart.y())));
        }
        if (!chart.series().isEmpty()) {
            pages.put(
                    fields.text("series"),
                    chart.series().stream()
                            .limit(MOST_SERIES)
                            .map(series -> seriesSection(fields, series))
                            .toList());
        }
        Map<String, String> before = values;
        Consumer<Map<String, String>> take = chosen -> {
            values = new HashMap<>(chosen);
            redraw.run();
        };
        take.accept(DialogFields.ask(ContentSource.TEXTS.get("option.dialog"), pages, before, take)
                .orElse(before));
        if (values.remove(KEEP) != null) {
            ChartOverrides.GENERAL.forEach(key -> Preference.put(PREFERENCE + key, values.getOrDefault(key, "")));
        }
    }

    private static FieldSection axisSection(DialogFields fields, String name, Axis axis) {
        String key = name + ".";
        return new FieldSection(
                fields.text(name),
                List.of(
                        fields.line(key + "title", axis.title()),
                        fields.number(key + "minimum"),
                        fields.number(key + "maximum"),
                        fields.number(key + "step"),
                        fields.flag(key + "grid", axis.grid())));
    }

    private static FieldSection seriesSection(DialogFields fields, Series series) {
        String key = ChartOverrides.keyOf(series);
        SeriesStyle style = series.style();
        List<Field> own = new ArrayList<>(List.of(
                fields.flag(key + "visible", true),
                fields.line(key + "title", series.name()),
                fields.flag(key + "labelled", style.labelled())));
        if (series.shape() != Series.Shape.SLICES) {
            own.add(fields.choice(key + "colour", 0));
        }
        if (series.shape().compareTo(Series.Shape.BARS) < 0) {
            own.addAll(List.of(
                    fields.choice(key + "dash", style.dash().ordinal()),
                    fields.whole(key + "width", style.width(), 1, 10),
                    fields.choice(key + "marker", style.marker().ordinal()),
                    fields.whole(key + "markerSize", style.markerSize(), 2, 30)));
        }
        return new FieldSection(Names.shortened(series.name()), own);
    }
}

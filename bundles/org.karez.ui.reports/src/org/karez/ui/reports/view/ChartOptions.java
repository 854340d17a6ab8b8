package org.karez.ui.reports.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.io.text.Decimals;
import org.karez.model.text.Names;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.ui.desk.Preference;
import org.karez.ui.reports.out.DialogFields;

/** What the user has set for a chart's titles, axes, legend and series. What is not set stays as the report made it. */
final class ChartOptions {
    private static final int MOST_SERIES = 12;

    /** The first is for none. */
    private static final int[] COLOURS = {
        -1, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a5195, 0x7d8590, 0x000000, 0xc81e32
    };

    private static final int[] GROUNDS = {-1, 0xffffff, 0xf1f3f5, 0xfdf8dc, 0xe3f0fa};

    /** Those that can be kept for new charts. */
    private static final List<String> GENERAL =
            List.of("textSize", "panel", "ground", "legend", "legendFrame", "x.grid", "y.grid");

    private static final String PREFERENCE = "CHART_";
    private static final String KEEP = "keep";

    private Map<String, String> values = new HashMap<>();

    ChartOptions() {
        GENERAL.forEach(key -> values.put(key, Preference.get(PREFERENCE + key, "")));
        values.values().removeIf(String::isEmpty);
    }

    /** For when the chart comes to show another quantity. */
    void forgetAxes() {
        values.keySet().removeIf(key -> !GENERAL.contains(key) && !key.startsWith("series."));
    }

    Chart applyTo(Chart chart) {
        Chart.Style style = chart.style();
        return values.isEmpty()
                ? chart
                : new Chart(
                        values.getOrDefault("title", chart.title()),
                        axis("x.", chart.x()),
                        axis("y.", chart.y()),
                        chart.series().stream()
                                .filter(series -> flag(keyOf(series) + "visible", true))
                                .map(this::series)
                                .toList(),
                        new Chart.Style(
                                choice("legend", style.legend()),
                                flag("legendFrame", style.legendFrame()),
                                number("textSize", style.textSize()),
                                colour("panel", GROUNDS, style.panel()),
                                colour("ground", GROUNDS, style.ground())));
    }

    private Axis axis(String key, Axis axis) {
        boolean retitled = values.containsKey(key + "title");
        return new Axis(
                values.getOrDefault(key + "title", axis.label()),
                retitled ? "" : axis.unit(),
                axis.time(),
                axis.categories(),
                number(key + "minimum", axis.minimum()),
                number(key + "maximum", axis.maximum()),
                number(key + "step", axis.step()),
                flag(key + "grid", axis.grid()),
                axis.calendar());
    }

    private static String keyOf(Series series) {
        return "series." + series.name() + ".";
    }

    private Series series(Series series) {
        String key = keyOf(series);
        SeriesStyle style = series.style();
        return new Series(
                values.getOrDefault(key + "title", series.name()),
                series.shape(),
                series.x(),
                series.y(),
                series.labels(),
                new SeriesStyle(
                        colour(key + "colour", COLOURS, style.colour()),
                        number(key + "width", style.width()),
                        choice(key + "dash", style.dash()),
                        choice(key + "marker", style.marker()),
                        number(key + "markerSize", style.markerSize()),
                        flag(key + "labelled", style.labelled())));
    }

    private double number(String key, double standard) {
        double number = Decimals.parse(values.getOrDefault(key, ""));
        return Double.isNaN(number) ? standard : number;
    }

    private boolean flag(String key, boolean standard) {
        return Boolean.parseBoolean(values.getOrDefault(key, String.valueOf(standard)));
    }

    private <T extends Enum<T>> T choice(String key, T standard) {
        T[] all = standard.getDeclaringClass().getEnumConstants();
        return all[Math.clamp((int) number(key, standard.ordinal()), 0, all.length - 1)];
    }

    private int colour(String key, int[] colours, int standard) {
        int place = Math.clamp((int) number(key, 0), 0, colours.length - 1);
        return place == 0 ? standard : colours[place];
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
            GENERAL.forEach(key -> Preference.put(PREFERENCE + key, values.getOrDefault(key, "")));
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
        String key = keyOf(series);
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

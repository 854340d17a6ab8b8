package org.karez.reports.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.io.text.Decimals;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;

/** What the user has set for a chart's titles, axes, legend and series. What is not set stays as the report made it. */
public record ChartOverrides(Map<String, String> values) {
    /** The first is for none. */
    private static final int[] COLOURS = {
        -1, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a5195, 0x7d8590, 0x000000, 0xc81e32
    };

    private static final int[] GROUNDS = {-1, 0xffffff, 0xf1f3f5, 0xfdf8dc, 0xe3f0fa};

    /** Those that can be kept for new charts. */
    public static final List<String> GENERAL =
            List.of("textSize", "panel", "ground", "legend", "legendFrame", "x.grid", "y.grid");

    /** The key of the axes that the values were set for. */
    private static final String AXES = "axes";

    private static String axesOf(Chart chart) {
        return chart.x().title() + " / " + chart.y().title();
    }

    /** The values to save, which note the chart's axes. */
    public Map<String, String> savedFor(Chart chart) {
        Map<String, String> saved = new HashMap<>(values);
        if (!saved.isEmpty()) {
            saved.put(AXES, axesOf(chart));
        }
        return saved;
    }

    /** Saved values, without the titles and the scales if the chart has come to show another quantity or unit. */
    public static ChartOverrides restored(Map<String, String> saved, Chart chart) {
        Map<String, String> values = new HashMap<>(saved);
        if (!axesOf(chart).equals(values.remove(AXES))) {
            values.keySet().removeIf(ChartOverrides::isOfAxes);
        }
        return new ChartOverrides(values);
    }

    /** Whether a value holds only for the quantities that it was set for. */
    public static boolean isOfAxes(String key) {
        return !GENERAL.contains(key) && !key.startsWith("series.");
    }

    public Chart applyTo(Chart chart) {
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

    /** What the keys of a series begin with. */
    public static String keyOf(Series series) {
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
}

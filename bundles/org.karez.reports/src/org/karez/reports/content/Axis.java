package org.karez.reports.content;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.karez.model.extension.Internal;
import org.karez.model.text.RunCalendar;
import org.karez.model.units.UnitLabels;

/**
 * An axis of a chart. Where a limit or the step is NaN, it follows the data.
 *
 * @param categories the names of the places 0, 1, 2 and so on; empty for an axis of numbers
 * @param calendar how its times are written. A report is given that of its model
 * @param time whether its numbers are hours into the run, which gives it the workbench's clock as a cursor
 */
public record Axis(
        String label,
        String unit,
        boolean time,
        List<String> categories,
        double minimum,
        double maximum,
        double step,
        boolean grid,
        @Internal RunCalendar calendar) {
    public Axis {
        Stream.of(label, unit, calendar).forEach(Objects::requireNonNull);
        categories = List.copyOf(categories);
    }

    public Axis(
            String label,
            String unit,
            boolean time,
            List<String> categories,
            double minimum,
            double maximum,
            double step,
            boolean grid) {
        this(label, unit, time, categories, minimum, maximum, step, grid, RunCalendar.PLAIN);
    }

    public static Axis of(String label, String unit) {
        return new Axis(label, unit, false, List.of(), Double.NaN, Double.NaN, Double.NaN, true);
    }

    public static Axis ofTime() {
        return new Axis(DataTables.TEXTS.get("time"), "", true, List.of(), Double.NaN, Double.NaN, Double.NaN, true);
    }

    public static Axis ofCategories(String label, List<String> names) {
        return new Axis(label, "", false, names, Double.NaN, Double.NaN, Double.NaN, false);
    }

    public Axis between(double least, double most) {
        return new Axis(label, unit, time, categories, least, most, step, grid, calendar);
    }

    /** This axis with its times, if it has any, in a model's calendar. */
    @Internal
    public Axis in(RunCalendar other) {
        return time ? new Axis(label, unit, true, categories, minimum, maximum, step, grid, other) : this;
    }

    /** With its unit. */
    public String title() {
        return label.isEmpty() ? unit : UnitLabels.titled(label, unit);
    }

    /** A value on this axis as a table's cell. */
    public Object cell(double value) {
        if (time && Double.isFinite(value)) {
            return Duration.ofSeconds(Math.round(3600 * value));
        }
        return value >= 0 && value < categories.size() && value == Math.rint(value)
                ? categories.get((int) value)
                : (Object) value;
    }
}

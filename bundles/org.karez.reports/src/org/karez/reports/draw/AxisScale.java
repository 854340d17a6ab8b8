package org.karez.reports.draw;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Column;

/** An axis as it is drawn: the values at its ends, the positions of those, and the step between its ticks. */
public record AxisScale(Axis axis, double least, double most, double step, double from, double to) {
    private static final double[] HOURS = {
        1 / 3600.0, 1 / 360.0, 1 / 60.0, 1 / 12.0, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 168
    };
    private static final int MOST_TICKS = 200;

    /** A scale for some values, with ticks about {@code gap} points apart. Its ends are round unless given or times. */
    static AxisScale of(Axis axis, DoubleStream values, double from, double to, double gap) {
        DoubleSummaryStatistics range = axis.categories().isEmpty()
                ? values.filter(Double::isFinite).summaryStatistics()
                : DoubleStream.of(-0.5, axis.categories().size() - 0.5).summaryStatistics();
        boolean freeBelow = !Double.isFinite(axis.minimum());
        boolean freeAbove = !Double.isFinite(axis.maximum());
        double least = !freeBelow ? axis.minimum() : range.getCount() == 0 ? 0 : range.getMin();
        double most = !freeAbove ? axis.maximum() : range.getCount() == 0 ? 1 : range.getMax();
        // Differences in a float's last digits are noise.
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (!(most - least > (freeBelow || freeAbove ? 1e-5 * size + 1e-9 : 1e-12 * size))) {
            double room = size < 1e-9 ? 1 : 0.05 * size;
            most = freeAbove || !freeBelow ? least + room : most;
            least = freeBelow && !(axis.time() && least == 0) ? Math.min(least, most) - room : least;
        }
        boolean dated = axis.calendar().startDate() != null;
        double step = stepFor(axis, most - least, Math.max(Math.abs(to - from) / (dated ? 1.25 * gap : gap), 1.5));
        if (!axis.time() && axis.categories().isEmpty()) {
            least = freeBelow ? step * Math.floor(least / step + 1e-3) : least;
            most = freeAbove ? step * Math.ceil(most / step - 1e-3) : most;
        }
        return new AxisScale(axis, least, most, step, from, to);
    }

    private static double stepFor(Axis axis, double span, double count) {
        if (axis.step() > span / MOST_TICKS) {
            return axis.step();
        }
        double rough = span / count;
        if (!axis.categories().isEmpty()) {
            return Math.ceil(rough);
        }
        return !axis.time()
                ? round(rough)
                : DoubleStream.of(HOURS)
                        .filter(each -> each >= rough)
                        .findFirst()
                        .orElse(24 * round(rough / 24));
    }

    private static double round(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    }

    /** This scale with other values at its ends. */
    public AxisScale between(double newLeast, double newMost) {
        return new AxisScale(axis, newLeast, newMost, step, from, to);
    }

    /** The position of a value. It is clamped, as some devices misdraw coordinates far outside the picture. */
    public double position(double value) {
        return Math.clamp(from + (value - least) / (most - least) * (to - from), -1e6, 1e6);
    }

    public double value(double position) {
        return least + (position - from) / (to - from) * (most - least);
    }

    /** The ticks of times fall on round times of day, whenever the run starts. */
    double[] ticks() {
        double offset = axis.time() ? (double) axis.calendar().startClock() / 3600 : 0;
        double first = Math.ceil((least + offset) / step - 1e-6);
        return IntStream.rangeClosed(0, MOST_TICKS)
                .mapToDouble(i -> (first + i) * step - offset)
                .takeWhile(tick -> tick <= most + 1e-6 * step)
                .toArray();
    }

    String tickLabel(double value) {
        if (axis.time() && value > -1e-9 && (axis.calendar().namesDays() || most > 24)) {
            return timeLabel(value);
        }
        return !(axis.cell(value) instanceof Double)
                ? label(value)
                : axis.categories().isEmpty() ? brief(Math.abs(value) < step / 2 ? 0 : value, 10) : "";
    }

    /** Midnight is labelled with its day. If no tick is at midnight, the first one names the day as well. */
    private String timeLabel(double hours) {
        RunCalendar calendar = axis.calendar();
        long seconds = Math.round(3600 * hours);
        if (isMidnight(hours)) {
            return calendar.day(seconds);
        }
        double[] ticks = DoubleStream.of(ticks()).filter(tick -> tick > -1e-9).toArray();
        return hours == ticks[0] && DoubleStream.of(ticks).noneMatch(this::isMidnight)
                ? calendar.day(seconds) + " " + calendar.clock(seconds)
                : calendar.clock(seconds);
    }

    private boolean isMidnight(double hours) {
        return (Math.round(3600 * hours) + axis.calendar().startClock()) % RunCalendar.DAY == 0;
    }

    /** The text of any value on the axis, for a tooltip. */
    public String label(double value) {
        Object cell = axis.cell(value);
        return cell instanceof Double
                ? brief(value, 5)
                : cell instanceof Duration time
                        ? value < 0 ? "" : axis.calendar().text(time.toSeconds())
                        : Column.exact(cell);
    }

    static String brief(double value, int digits) {
        return Numbers.plain(Numbers.rounded(value, digits));
    }
}

package org.karez.reports.content;

import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.extension.Internal;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.model.units.UnitLabels;

/**
 * A column of a table. Its unit may be empty.
 *
 * @param calendar how its times are shown. A report is given that of its model
 */
public record Column(
        String label,
        String unit,
        Type type,
        int decimals,
        @Internal RunCalendar calendar) {
    static final int MOST_DECIMALS = 12;

    /** What its cells are. Any cell may also be a text, such as "Cut off", or null. */
    public enum Type {
        /** Texts, or elements, which show as their IDs and can be selected from the table. */
        TEXT,
        NUMBER,
        /** Durations into the run. */
        TIME
    }

    public Column {
        Stream.of(label, unit, type, calendar).forEach(Objects::requireNonNull);
        decimals = Math.clamp(decimals, 0, MOST_DECIMALS);
    }

    public Column(String label, String unit, Type type, int decimals) {
        this(label, unit, type, decimals, RunCalendar.PLAIN);
    }

    public static Column text(String label) {
        return new Column(label, "", Type.TEXT, 0);
    }

    public static Column number(String label, String unit, int decimals) {
        return new Column(label, unit, Type.NUMBER, decimals);
    }

    public static Column time(String label) {
        return new Column(label, "", Type.TIME, 0);
    }

    /** This column with its times, if it has any, in a model's calendar. */
    @Internal
    public Column in(RunCalendar other) {
        return type == Type.TIME ? new Column(label, unit, type, decimals, other) : this;
    }

    /** With its unit. */
    public String title() {
        return UnitLabels.titled(label, unit);
    }

    public boolean isText() {
        return type == Type.TEXT;
    }

    /** A cell as people read it. */
    public String shown(Object cell) {
        if (type == Type.TIME && cell instanceof Duration time) {
            return calendar.text(time.toSeconds());
        }
        return cell instanceof Number number && Double.isFinite(number.doubleValue())
                ? Numbers.shown(number.doubleValue(), decimals)
                : exact(cell);
    }

    /** A cell with all its digits. */
    public static String exact(Object cell) {
        return switch (plain(cell)) {
            case null -> "";
            case Double number -> Numbers.plain(number);
            case Duration time -> Numbers.shortClock(time.toSeconds());
            case Object text -> text.toString();
        };
    }

    /** A cell as a finite {@code Double}, a {@code Duration}, a text or null. */
    public static Object plain(Object cell) {
        return switch (cell) {
            case null -> null;
            case Number number when !Double.isFinite(number.doubleValue()) -> null;
            // Results are floats, so the further digits of a double would be noise.
            case Number number
            when !(number instanceof Integer || number instanceof Long)
                    && (double) number.floatValue() == number.doubleValue() -> Numbers.widened(number.floatValue());
            case Number number -> number.doubleValue();
            case Duration time -> time;
            case Element element -> element.getId();
            default -> cell.toString();
        };
    }
}

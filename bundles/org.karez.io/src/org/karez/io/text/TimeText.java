package org.karez.io.text;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * A time as it was typed: hours, H:MM or H:MM:SS, with a unit or AM or PM after it.
 *
 * @param hours NaN if the text is no time
 * @param guessed whether it was a time such as 20 PM, which mixes the 12-hour and 24-hour clocks
 */
public record TimeText(double hours, boolean guessed) {
    private static final TimeText NONE = new TimeText(Double.NaN, false);

    /** The unit may be part of the value, as in {@code 8pm} and {@code 30min}. */
    public static TimeText parse(String value, String unit, ToDoubleFunction<String> numbers) {
        int end = value.length();
        while (end > 0 && (Character.isLetter(value.charAt(end - 1)) || value.charAt(end - 1) == '.')) {
            end--;
        }
        String suffix = (value.substring(end) + unit).replace(".", "").toUpperCase(Locale.ROOT);
        if (end == 0) {
            return suffix.equals("NOON") || suffix.equals("MIDNIGHT") ? exactly(suffix.equals("NOON") ? 12 : 0) : NONE;
        }
        String[] parts = value.substring(0, end).split("[:\uff1a]", -1);
        double[] fields = new double[3];
        for (int i = 0; i < parts.length; i++) {
            double field = i < fields.length ? numbers.applyAsDouble(parts[i]) : Double.NaN;
            if (Double.isNaN(field) || parts[i].startsWith("-") || field < 0) {
                return NONE;
            }
            fields[i] = field;
        }
        double hours = fields[0] + fields[1] / 60 + fields[2] / 3600;
        if (suffix.startsWith("AM") || suffix.startsWith("PM")) {
            return onClock(hours, suffix.startsWith("PM"));
        }
        if (suffix.isEmpty() || suffix.equals("H") || suffix.startsWith("HOU") || suffix.startsWith("HR")) {
            return exactly(hours);
        }
        return parts.length == 1 ? inUnit(hours, suffix) : NONE;
    }

    private static TimeText onClock(double hours, boolean afternoon) {
        if (hours < 13) {
            return exactly(hours >= 12 == afternoon ? hours : afternoon ? hours + 12 : hours - 12);
        }
        return afternoon && hours < 24 ? new TimeText(hours, true) : NONE;
    }

    private static TimeText inUnit(double amount, String unit) {
        if (unit.equals("S") || unit.startsWith("SEC")) {
            return exactly(amount / 3600);
        }
        if (unit.startsWith("MIN")) {
            return exactly(amount / 60);
        }
        return unit.equals("D") || unit.startsWith("DAY") ? exactly(amount * 24) : NONE;
    }

    private static TimeText exactly(double hours) {
        return new TimeText(hours, false);
    }

    /**
     * The hours into a run that a user means. A time of day, such as 7 pm, is its first occurrence. NaN if it is no
     * time.
     *
     * @param startSeconds the time of day at which the run starts
     */
    public static double hoursIntoRun(String text, long startSeconds) {
        double hours = parse(text, "", Decimals::parse).hours();
        return isTimeOfDay(text) && !Double.isNaN(hours)
                ? Math.floorMod(Math.round(3600 * hours) - startSeconds, 86_400) / 3600.0
                : hours;
    }

    public static boolean isTimeOfDay(String text) {
        return text.matches("(?i).*([ap]\\.?m\\.?|noon|midnight)");
    }
}

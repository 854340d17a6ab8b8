package org.karez.model.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.karez.model.Network;
import org.karez.model.TimeOptions;
import org.karez.model.extension.Internal;

/**
 * Writes a time of a run as people say it, and reads that back: "Day 6, 13:15", or "2014-01-11 13:15" if the model has
 * a start date. In a run of up to one day from midnight, the clock time is also the elapsed time, and stands alone.
 *
 * @param startClock the time of day at which the run starts, in seconds
 * @param startDate null if the model has none
 * @param namesDays whether the times of the first day name their day too
 */
@Internal
public record RunCalendar(long startClock, LocalDate startDate, boolean namesDays) {
    public static final long DAY = 86_400;

    /** The calendar of times that belong to no model. */
    public static final RunCalendar PLAIN = new RunCalendar(0, null, false);

    private static final Texts TEXTS = new Texts(RunCalendar.class);

    /** A date, or a day's number as any of the languages writes it, and then perhaps a clock time. */
    public static final Pattern TYPED = Pattern.compile(
            "(?:(\\d{4}-\\d\\d-\\d\\d)T?|(?:day|\u7b2c|\u0631\u0648\u0632) *(\\d{1,5})(?![\\d:]) *\u5929?)"
                    + "(?:[ ,\u060c\uff0c]*(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?",
            Pattern.CASE_INSENSITIVE);

    public static RunCalendar of(Network network) {
        TimeOptions times = network.getTimes();
        long start = Math.floorMod(times.getStartClockTime(), DAY);
        LocalDate date = date(times.getStartDate()).orElse(null);
        return new RunCalendar(start, date, date != null || start != 0 || times.getDuration() > DAY);
    }

    /** The date that a text such as 2026-01-31 stands for; empty for null, and for any other text. */
    public static Optional<LocalDate> date(String text) {
        try {
            return text != null && text.matches("\\d{4}-\\d\\d-\\d\\d")
                    ? Optional.of(LocalDate.parse(text))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The time that is some seconds into the run. */
    public String text(long seconds) {
        if (!namesDays && seconds <= DAY) {
            return Numbers.shortClock(seconds);
        }
        return startDate != null
                ? day(seconds) + " " + clock(seconds)
                : TEXTS.get("calendar.time", dayIndex(seconds) + 1, clock(seconds));
    }

    /** Only the day of a time: "Day 6", or its date. */
    public String day(long seconds) {
        return startDate != null
                ? startDate.plusDays(dayIndex(seconds)).toString()
                : TEXTS.get("calendar.day", dayIndex(seconds) + 1);
    }

    /** Only the time of day, such as "06:30". */
    public String clock(long seconds) {
        long ofDay = Math.floorMod(startClock + seconds, DAY);
        return (ofDay < 10 * 3600 ? "0" : "") + Numbers.shortClock(ofDay);
    }

    private long dayIndex(long seconds) {
        return Math.floorDiv(startClock + seconds, DAY);
    }

    /**
     * The seconds into the run of a time that names its day or its date. A day alone means its midnight. Empty for
     * any other text, for a time before the run starts, and for a date if the model has no start date.
     */
    public OptionalLong seconds(String text) {
        Matcher typed = TYPED.matcher(
                WritingSystems.latin(text).replaceAll("\\p{Cf}", "").strip());
        if (!typed.matches()
                || (typed.group(1) != null
                        && (startDate == null || date(typed.group(1)).isEmpty()))) {
            return OptionalLong.empty();
        }
        long day = typed.group(1) == null
                ? field(typed, 2) - 1
                : LocalDate.parse(typed.group(1)).toEpochDay() - startDate.toEpochDay();
        long ofDay = 3600 * field(typed, 3) + 60 * field(typed, 4) + field(typed, 5);
        long seconds = day * DAY + ofDay - startClock;
        return seconds < 0 || ofDay > DAY || field(typed, 4) > 59 || field(typed, 5) > 59
                ? OptionalLong.empty()
                : OptionalLong.of(seconds);
    }

    private static long field(Matcher typed, int group) {
        return typed.group(group) == null ? 0 : Long.parseLong(typed.group(group));
    }
}

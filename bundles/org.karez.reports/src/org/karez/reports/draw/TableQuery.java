package org.karez.reports.draw;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.karez.io.text.Decimals;
import org.karez.io.text.NaturalOrder;
import org.karez.io.text.TimeText;
import org.karez.io.text.ValueFilter;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Moment;

/**
 * Which rows of a table pass some tests, and in what order.
 *
 * @param tests each with the column that it is for
 * @param sorted a column, or -1
 */
public record TableQuery(List<Map.Entry<Integer, Predicate<Object>>> tests, int sorted, boolean descending) {
    /** The keys of so many rows fit any heap that Karez runs in. */
    private static final int MOST_SORTED = 1_000_000;

    private static final java.util.regex.Pattern CLOCK = java.util.regex.Pattern.compile("\\d+:\\d\\d(:\\d\\d)?");

    /** Numbers are tested as they are shown, and times as hours. A text that cannot be read is a problem. */
    public static Predicate<Object> test(Column column, String typed) {
        String text = column.type() != Column.Type.TIME
                ? typed
                : CLOCK.matcher(inHours(column.calendar(), typed))
                        .replaceAll(time -> Numbers.plain((double) Math.round(3600
                                        * TimeText.parse(time.group(), "", Decimals::parse)
                                                .hours())
                                / 3600));
        Predicate<Object> passes = ValueFilter.parse(column.label(), !column.isText(), text);
        return cell -> passes.test(
                column.type() == Column.Type.NUMBER && cell instanceof Number
                        ? (Object) Decimals.parse(column.shown(cell))
                        : key(column, cell));
    }

    /** Puts the hours into the run in place of each time that names its day or its date. */
    private static String inHours(RunCalendar calendar, String typed) {
        return RunCalendar.TYPED.matcher(typed).replaceAll(time -> {
            OptionalLong seconds = calendar.seconds(time.group());
            return seconds.isPresent() ? Numbers.plain((double) seconds.getAsLong() / 3600) : time.group();
        });
    }

    /** A junction that is cut off is below any number. */
    private static Object key(Column column, Object cell) {
        return switch (cell) {
            case null -> null;
            case Number number -> Double.isNaN(number.doubleValue()) ? null : (Object) number.doubleValue();
            case Duration time -> (double) time.toSeconds() / 3600;
            default ->
                !column.isText() && cell.equals(Moment.cutOffLabel()) ? Double.NEGATIVE_INFINITY : Column.exact(cell);
        };
    }

    public boolean keepsAll() {
        return tests.isEmpty() && sorted < 0;
    }

    /** It reads every row, and gives up when that is no longer wanted. */
    public int[] rowsOf(Table table, BooleanSupplier wanted) {
        int[] kept = IntStream.range(0, table.rowCount())
                .takeWhile(row -> wanted.getAsBoolean())
                .filter(row -> {
                    List<?> cells = tests.isEmpty() ? List.of() : table.row(row);
                    return tests.stream().allMatch(test -> test.getValue().test(cells.get(test.getKey())));
                })
                .limit(sorted < 0 ? Integer.MAX_VALUE : MOST_SORTED + 1)
                .toArray();
        if (sorted < 0) {
            return kept;
        }
        if (kept.length > MOST_SORTED) {
            throw new ProblemException(LayoutFault.TOO_MANY_TO_SORT.error(MOST_SORTED));
        }
        Object[] keys = IntStream.of(kept)
                .takeWhile(row -> wanted.getAsBoolean())
                .mapToObj(row -> key(table.columns().get(sorted), table.row(row).get(sorted)))
                .toArray();
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparing(place -> keys[place], NaturalOrder.ofValues(descending)))
                .mapToInt(place -> kept[place])
                .toArray();
    }
}

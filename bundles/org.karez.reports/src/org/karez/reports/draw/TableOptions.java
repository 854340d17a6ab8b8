package org.karez.reports.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;

/**
 * How the user has filtered and sorted a table, and which of its columns are hidden. A column is named with its unit,
 * so that a limit in metres is never applied to feet.
 *
 * @param filters each a column's title, and a test as it was typed
 * @param sorted a column's title; empty for the report's own order
 * @param hidden the labels of columns
 */
public record TableOptions(
        List<Map.Entry<String, String>> filters, String sorted, boolean descending, Set<String> hidden) {
    /** Reads what {@link #values} gives. */
    public static TableOptions of(Map<String, String> values) {
        return new TableOptions(
                IntStream.iterate(0, i -> values.containsKey("column." + i), i -> i + 1)
                        .mapToObj(i -> Map.entry(values.get("column." + i), values.getOrDefault("test." + i, "")))
                        .toList(),
                values.getOrDefault("sorted", ""),
                values.containsKey("descending"),
                values.keySet().stream()
                        .filter(key -> key.startsWith("hidden."))
                        .map(key -> key.substring("hidden.".length()))
                        .collect(Collectors.toSet()));
    }

    public Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < filters.size(); i++) {
            values.put("column." + i, filters.get(i).getKey());
            values.put("test." + i, filters.get(i).getValue());
        }
        if (!sorted.isEmpty()) {
            values.put("sorted", sorted);
        }
        if (descending) {
            values.put("descending", "true");
        }
        hidden.forEach(label -> values.put("hidden." + label, "true"));
        return values;
    }

    /** The place of the column with a title, or -1. */
    public static int placeOf(String title, List<Column> columns) {
        return columns.stream().map(Column::title).toList().indexOf(title);
    }

    /** A warning if a column that is tested or sorted is not in a table. */
    public Optional<Problem> misfit(Table table) {
        return Stream.concat(filters.stream().map(Map.Entry::getKey), Stream.of(sorted))
                .filter(title -> !title.isEmpty() && placeOf(title, table.columns()) < 0)
                .findFirst()
                .map(LayoutFault.COLUMN_GONE::warning);
    }

    /** A test that cannot be read is a {@code ProblemException}. The table must have every column that is named. */
    public TableQuery query(Table table) {
        return new TableQuery(
                filters.stream()
                        .map(filter -> {
                            int place = placeOf(filter.getKey(), table.columns());
                            return Map.entry(
                                    place, TableQuery.test(table.columns().get(place), filter.getValue()));
                        })
                        .toList(),
                sorted.isEmpty() ? -1 : placeOf(sorted, table.columns()),
                descending);
    }

    /** The places of the columns that show. There is at least one. */
    public int[] keptColumns(Table table) {
        int[] kept = IntStream.range(0, table.columns().size())
                .filter(i -> !hidden.contains(table.columns().get(i).label()))
                .toArray();
        return kept.length == 0 ? new int[] {0} : kept;
    }

    /** A filtered table, with the tests in its title. */
    public Table titled(Table part) {
        String tests = filters.stream()
                .map(filter -> filter.getKey() + " " + filter.getValue())
                .collect(Collectors.joining(", "));
        return filters.isEmpty()
                ? part
                : new Table(
                        PageLayout.TEXTS.get("table.filtered", part.title(), tests),
                        part.columns(),
                        part.rowCount(),
                        part.rows());
    }

    /** It reads every row. */
    Table applyTo(Table table) {
        TableQuery query = query(table);
        return titled(table.part(keptColumns(table), query.keepsAll() ? null : query.rowsOf(table, () -> true)));
    }
}

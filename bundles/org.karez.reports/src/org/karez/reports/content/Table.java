package org.karez.reports.content;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.extension.Internal;
import org.karez.model.text.RunCalendar;

/**
 * Rows under columns. A row is made when it is needed, so there may be more than the memory holds.
 *
 * @param rows gives the cells of a row, in any order and on any thread
 */
public record Table(String title, List<Column> columns, int rowCount, IntFunction<List<?>> rows) implements Block {
    public Table {
        Stream.of(title, rows).forEach(Objects::requireNonNull);
        columns = List.copyOf(columns);
        if (columns.isEmpty() || rowCount < 0) {
            throw new IllegalArgumentException("A table needs columns, and a count of rows");
        }
    }

    /** With a row for each item. */
    public static <T> Table of(String title, List<Column> columns, List<T> items, Function<T, List<?>> row) {
        return new Table(title, columns, items.size(), index -> row.apply(items.get(index)));
    }

    public List<?> row(int index) {
        List<?> cells = rows.apply(index);
        if (cells.size() != columns.size()) {
            throw new IllegalStateException(
                    "A row of \"" + title + "\" has " + cells.size() + " cells for " + columns.size() + " columns");
        }
        return cells;
    }

    /** A row as people read it. */
    public List<String> texts(int index) {
        List<?> cells = row(index);
        return IntStream.range(0, cells.size())
                .mapToObj(i -> columns.get(i).shown(cells.get(i)))
                .toList();
    }

    /** A view of some columns, and of some rows in a given order. Null keeps all rows as they are. */
    public Table part(int[] keptColumns, int[] keptRows) {
        return new Table(
                title,
                IntStream.of(keptColumns).mapToObj(columns::get).toList(),
                keptRows == null ? rowCount : keptRows.length,
                index -> {
                    List<?> cells = row(keptRows == null ? index : keptRows[index]);
                    return IntStream.of(keptColumns).mapToObj(cells::get).toList();
                });
    }

    /** This table with its times in a model's calendar. */
    @Internal
    public Table in(RunCalendar calendar) {
        return new Table(
                title, columns.stream().map(column -> column.in(calendar)).toList(), rowCount, rows);
    }
}

package org.karez.ui.tables.grid;

import java.util.List;
import java.util.Optional;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.UnitLabels;

/** What a {@link Grid} shows. Rows and columns are counted from zero. */
public interface Cells {
    /** Its choices are empty unless a cell can have only those. */
    record Column(String title, boolean numeric, boolean editable, List<String> choices) {
        public static Column of(String label, String unit, boolean numeric) {
            return new Column(titled(label, unit), numeric, true, List.of());
        }

        public static String titled(String label, String unit) {
            return UnitLabels.titled(label, unit);
        }
    }

    /** A text for one cell. */
    record Entry(int row, int column, String text) {}

    List<Column> columns();

    /** What else a pasted heading may call a column. */
    default List<String> otherNames(int column) {
        return List.of();
    }

    int rowCount();

    String text(int row, int column);

    /** What is wrong with a text for a cell. */
    default Optional<Problem> check(Entry entry) {
        return Optional.empty();
    }

    /** Takes all as one step or, with a {@code ProblemException}, none. Rows may lie past the last. */
    default void write(List<Entry> entries) {}

    /**
     * As {@link #write}, for a block from the clipboard. Returns a sentence on what it did, or an empty text.
     *
     * @param headed whether headings chose the columns, and not the position of the cursor
     */
    default String paste(List<Entry> entries, boolean headed) {
        write(entries);
        return "";
    }

    /** Delete was pressed with whole rows selected. */
    default void deleteRows(List<Integer> rows) {}

    /** Whether it is only for reading. It then has no row titles, and is never written to. */
    default boolean isReadOnly() {
        return false;
    }

    default boolean isMarked(int row) {
        return false;
    }

    /** Whether a scenario gives a cell its own value. */
    default boolean isOverridden(int row, int column) {
        return false;
    }

    default String rowTitle(int row) {
        return String.valueOf(row + 1);
    }

    /** The same problem, saying which row it is in. */
    static ProblemException inRow(int row, Problem problem) {
        return new ProblemException(new Problem(
                problem.severity(),
                0,
                Grid.TEXTS.get("inRow", row + 1, problem.cause()),
                problem.remedy(),
                null,
                null,
                null));
    }
}

package org.karez.ui.reports.view;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Table;
import org.karez.ui.tables.grid.Cells;

/** A report's table as a grid reads it. A row that cannot be read is blank, and its problem is passed on. */
final class TableCells implements Cells {
    private static final int LONGEST_HEADING = 14;

    private final Consumer<Problem> complainer;
    private Table table;
    private List<Cells.Column> columns = List.of();
    private int lastRow = -1;
    private List<String> lastTexts;

    TableCells(Consumer<Problem> complainer) {
        this.complainer = complainer;
    }

    /** The sorted column is -1 for none. */
    void show(Table next, int sorted, boolean descending) {
        table = next;
        lastRow = -1;
        columns = IntStream.range(0, next.columns().size())
                .mapToObj(i -> new Cells.Column(
                        titleOf(next.columns().get(i), i != sorted ? "" : descending ? " \u25bc" : " \u25b2"),
                        next.columns().get(i).type() == org.karez.reports.content.Column.Type.NUMBER,
                        false,
                        List.of()))
                .toList();
    }

    private static String titleOf(org.karez.reports.content.Column column, String mark) {
        String label = column.label();
        String whole = column.title();
        // A long heading is broken at the blank that leaves its two lines the most alike, so that more columns fit.
        return IntStream.range(1, label.length() > LONGEST_HEADING ? label.length() : 0)
                .filter(at -> label.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.max(at, whole.length() - at)))
                .map(at -> whole.substring(0, at) + "\n" + whole.substring(at + 1) + mark)
                .orElse((label + "\n" + column.unit() + mark).strip());
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public List<Cells.Column> columns() {
        return columns;
    }

    @Override
    public int rowCount() {
        return table == null ? 0 : table.rowCount();
    }

    @Override
    public String text(int row, int column) {
        if (row != lastRow) {
            lastRow = row;
            try {
                lastTexts = table.texts(row);
            } catch (ProblemException e) {
                lastTexts = Collections.nCopies(columns.size(), "");
                complainer.accept(e.problem());
            }
        }
        return lastTexts.get(column);
    }
}
